package org.foothold.core.internal.engine.forward.steps;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.foothold.api.Individual;

/**
 * A growing list of individuals, which is read-only outside this package.
 *
 * <p>Who lives and who dies is random, so the processor would often mispredict a branch on it, and that costs more than
 * the rest of an individual's year. {@link #appendIf} and {@link #select} choose individuals without one.
 */
final class Roster extends AbstractList<Member> implements RandomAccess {
    private Member[] members;
    private int size;

    Roster(int expected) {
        members = new Member[expected + 1];
    }

    void append(Member member) {
        appendIf(member, true);
    }

    void appendIf(Member member, boolean wanted) {
        if (size == members.length) {
            members = Arrays.copyOf(members, 2 * size);
        }
        members[size] = member;
        size += wanted ? 1 : 0;
    }

    /** Returns those who are alive, or those who are not, with room for {@code room} more. */
    Roster select(boolean alive, int room) {
        Roster selected = new Roster(size + room);
        int count = 0;
        for (int i = 0; i < size; i++) {
            Member member = members[i];
            selected.members[count] = member;
            count += (member.alive ^ !alive) ? 1 : 0;
        }
        selected.size = count;
        return selected;
    }

    /** Returns this list for a model to read. It has none of the methods by which a {@link List} can be changed. */
    @SuppressWarnings("unchecked")
    List<Individual> asIndividuals() {
        return (List<Individual>) (List<? extends Individual>) this;
    }

    int countAlive() {
        int alive = 0;
        for (int i = 0; i < size; i++) {
            alive += members[i].alive ? 1 : 0;
        }
        return alive;
    }

    @Override
    public Member get(int index) {
        return members[Objects.checkIndex(index, size)];
    }

    @Override
    public int size() {
        return size;
    }
}
