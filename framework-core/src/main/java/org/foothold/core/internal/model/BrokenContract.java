package org.foothold.core.internal.model;

import java.util.stream.Collectors;

/** A model gave an answer that its interface rules out. */
public final class BrokenContract extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String key;
    private final String model;

    /** The key is the one under which the experiment file names the model. */
    public BrokenContract(String key, ModelSpec<?> model, String message) {
        super(message);
        this.key = key;
        String parts =
                model.types().stream().skip(1).map(part -> ", with " + part).collect(Collectors.joining());
        this.model = model.type() + (parts.isEmpty() ? "" : parts + ",");
    }

    public String key() {
        return key;
    }

    /** Names the model and its jar. */
    public String model() {
        return model;
    }
}
