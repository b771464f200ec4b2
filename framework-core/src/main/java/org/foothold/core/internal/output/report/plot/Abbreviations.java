package org.foothold.core.internal.output.report.plot;

import com.google.common.base.Strings;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Fits the names of series, panels and categories into the room that they have, so that no two look alike. Names that
 * would are reduced to the words in which they differ, and are numbered if that is not enough.
 */
public final class Abbreviations {
    private final List<String> names;
    private final Map<Room, Map<String, List<String>>> linesByRoom = new HashMap<>();

    private record Room(TextStyle style, double width, int mostLines) {
        List<String> wrap(String text) {
            return style.wrap(text, width, mostLines);
        }
    }

    private Abbreviations(List<String> names) {
        this.names = names;
    }

    /** Keeps apart all names in some charts, so that none can be mistaken for one in another chart either. */
    public static Abbreviations among(List<Chart> charts) {
        return new Abbreviations(charts.stream()
                .flatMap(Chart::names)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList());
    }

    /** Returns the lines that stand for a name. */
    List<String> wrap(String name, TextStyle style, double width, int mostLines) {
        Room room = new Room(style, width, mostLines);
        return linesByRoom.computeIfAbsent(room, this::fitAll).getOrDefault(name, room.wrap(name));
    }

    private Map<String, List<String>> fitAll(Room room) {
        Map<String, String> texts = new LinkedHashMap<>();
        names.forEach(name -> texts.put(name, name));
        for (List<String> alike : lookingAlike(texts, room)) {
            texts.putAll(differingParts(alike));
        }
        for (List<String> alike : lookingAlike(texts, room)) {
            alike.forEach(name -> texts.put(name, "(" + (names.indexOf(name) + 1) + ") " + texts.get(name)));
        }
        return new HashMap<>(Maps.transformValues(texts, room::wrap));
    }

    /** Returns the groups of names whose texts a reader could not tell apart. */
    private static List<List<String>> lookingAlike(Map<String, String> texts, Room room) {
        Map<String, List<String>> byLook = new LinkedHashMap<>();
        texts.forEach((name, text) -> byLook.computeIfAbsent(
                        String.join(" ", room.wrap(text)).replaceAll("\\s+", " "), look -> new ArrayList<>())
                .add(name));
        return byLook.values().stream().filter(alike -> alike.size() > 1).toList();
    }

    /** Returns each name without the beginning and the end that all share, which are cut between words if they can be. */
    private static Map<String, String> differingParts(List<String> alike) {
        String prefix = alike.stream().reduce(Strings::commonPrefix).orElseThrow();
        int start = prefix.contains(" ") ? prefix.lastIndexOf(' ') + 1 : prefix.length();
        String suffix = alike.stream()
                .map(name -> name.substring(start))
                .reduce(Strings::commonSuffix)
                .orElseThrow();
        // The word that follows stays too, since a number needs its noun.
        int cut = suffix.length() - Math.max(0, suffix.indexOf(' ', suffix.indexOf(' ') + 1));
        return Maps.toMap(
                alike,
                name -> (start > 0 ? "…" : "") + name.substring(start, name.length() - cut) + (cut > 0 ? "…" : ""));
    }
}
