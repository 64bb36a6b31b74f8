package org.linaxis.compare;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.linaxis.engine.Draft;
import org.linaxis.engine.Part;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Comment;
import org.linaxis.engine.parts.Data;
import org.linaxis.engine.parts.Element;
import org.linaxis.engine.parts.LimitSetting;
import org.linaxis.engine.parts.Profile;
import org.linaxis.engine.parts.StoredWaiver;

/** Finds which of a list's old elements became which of its new ones: by id, content, name, and last by likeness. */
final class Matching {
    private static final int NONE = -1;

    /** The share of their figures that two axes of different names must have in common to be one axis. */
    private static final double LIKE_AXES = 0.5;

    /** Beyond this many pairs, rows are matched in their order and not each against each. */
    private static final long MOST_PAIRS = 1_000_000;

    private record Candidate(int before, int after, double likeness) {}

    private final List<Part> before;
    private final List<Part> after;
    private final int[] origins;
    private final boolean[] taken;

    Matching(List<? extends Part> before, List<? extends Part> after) {
        this.before = List.copyOf(before);
        this.after = List.copyOf(after);
        origins = new int[after.size()];
        Arrays.fill(origins, NONE);
        taken = new boolean[before.size()];
        if (before.isEmpty() || after.isEmpty()) {
            return;
        }
        if (after.get(0) instanceof Element) {
            matchElements();
        } else {
            byKey(part -> Optional.of(part.draft()));
            byKey(Matching::recordKey);
        }
    }

    /** The old element that a new one came from. */
    Optional<Part> origin(int index) {
        return origins[index] == NONE ? Optional.empty() : Optional.of(before.get(origins[index]));
    }

    /** The old elements that became none of the new. */
    List<Part> removed() {
        return freeBefore().stream().map(before::get).toList();
    }

    boolean isReordered() {
        int[] kept = Arrays.stream(origins).filter(origin -> origin != NONE).toArray();
        return IntStream.range(1, kept.length).anyMatch(i -> kept[i - 1] > kept[i]);
    }

    private void matchElements() {
        byKey(part -> part.draft().get(Element.ID).filter(id -> !id.isBlank()));
        inPlace();
        byKey(part -> Optional.of(part.draft()));
        // Names that were only swapped around are renamings. Otherwise a name says more than equal figures do.
        if (contents(before, freeBefore()).equals(contents(after, freeAfter()))) {
            byKey(part -> Optional.of(anonymous(part)));
        }
        byKey(Matching::name);
        byKey(part -> Optional.of(anonymous(part)));
        if ((long) freeBefore().size() * freeAfter().size() <= MOST_PAIRS) {
            byLikeness();
        } else if (!(after.get(0) instanceof Axis)) {
            byKey(part -> Optional.of(part.type()));
        }
    }

    /** What makes a limit, a note or a datum the same one after its value has changed. */
    private static Optional<?> recordKey(Part part) {
        if (part instanceof LimitSetting limit) {
            return Optional.of(limit.id());
        }
        if (part instanceof Data data) {
            return Optional.of(List.of(data.bundle(), data.key()));
        }
        if (part instanceof StoredWaiver waiver) {
            return Optional.of(List.of(waiver.rule(), waiver.author(), waiver.date()));
        }
        if (part instanceof Comment comment) {
            return Optional.of(List.of(comment.author(), comment.date(), comment.text()));
        }
        return Optional.of(name(part));
    }

    /** The name of an element or a profile, unless it is blank. */
    static Optional<String> name(Part part) {
        Optional<String> name = part instanceof Element element
                ? element.name()
                : part instanceof Profile profile ? profile.name() : Optional.empty();
        return name.filter(text -> !text.isBlank());
    }

    /** Equal rows, such as a profile's dwells, stay with their own place rather than with their first twin. */
    private void inPlace() {
        int common = Math.min(before.size(), after.size());
        int start = 0;
        while (start < common && joinIfEqual(start, start)) {
            start++;
        }
        int end = 1;
        while (end <= common - start && joinIfEqual(before.size() - end, after.size() - end)) {
            end++;
        }
        if (before.size() == after.size()) {
            IntStream.range(start, common).forEach(i -> joinIfEqual(i, i));
        }
    }

    private boolean joinIfEqual(int old, int index) {
        boolean equal = before.get(old).draft().equals(after.get(index).draft());
        if (equal) {
            join(old, index);
        }
        return equal;
    }

    private void join(int old, int index) {
        if (!taken[old] && origins[index] == NONE) {
            taken[old] = true;
            origins[index] = old;
        }
    }

    private void byKey(Function<Part, Optional<?>> key) {
        Map<Object, Deque<Integer>> waiting = new HashMap<>();
        for (int old : freeBefore()) {
            key.apply(before.get(old))
                    .ifPresent(found -> waiting.computeIfAbsent(found, k -> new ArrayDeque<>())
                            .add(old));
        }
        for (int index : freeAfter()) {
            key.apply(after.get(index))
                    .map(waiting::get)
                    .filter(queue -> !queue.isEmpty())
                    .ifPresent(queue -> join(queue.remove(), index));
        }
    }

    private void byLikeness() {
        Map<Integer, Set<String>> oldTraits = new HashMap<>();
        freeBefore().forEach(old -> oldTraits.put(old, traits(before.get(old))));
        List<Candidate> candidates = new ArrayList<>();
        for (int index : freeAfter()) {
            Set<String> own = traits(after.get(index));
            oldTraits.forEach((old, others) -> {
                double likeness = 2.0 * own.stream().filter(others::contains).count() / (own.size() + others.size());
                if (canBeOne(before.get(old), after.get(index), likeness)) {
                    candidates.add(new Candidate(old, index, likeness));
                }
            });
        }
        candidates.sort(Comparator.comparingDouble((Candidate pair) -> -pair.likeness())
                .thenComparingInt(pair -> Math.abs(pair.before() - pair.after()))
                .thenComparingInt(Candidate::after));
        candidates.forEach(pair -> join(pair.before(), pair.after()));
    }

    private boolean canBeOne(Part old, Part current, double likeness) {
        if (!(current instanceof Axis)) {
            return old.type().equals(current.type());
        }
        // Whoever compares two machines of one axis each wants those two compared, however unlike they are.
        boolean only = before.size() == 1 && after.size() == 1;
        return only
                || likeness >= LIKE_AXES
                        && !(old.draft().has(Element.ID) && current.draft().has(Element.ID));
    }

    /** Every figure in an element and its parts, each with the kind of part that has it. */
    private static Set<String> traits(Part element) {
        Set<String> traits = new HashSet<>(Set.of(element.type()));
        element.tree()
                .forEach(part -> part.draft().values().forEach((name, value) -> {
                    if (!name.equals(Element.ID.name())) {
                        traits.add(part.type() + '.' + name + '=' + value);
                    }
                }));
        return traits;
    }

    private static Draft anonymous(Part part) {
        return part.draft().without(Element.ID).without(Element.NAME);
    }

    private static Map<Draft, Long> contents(List<Part> parts, List<Integer> indices) {
        return indices.stream().collect(Collectors.groupingBy(i -> anonymous(parts.get(i)), Collectors.counting()));
    }

    private List<Integer> freeBefore() {
        return IntStream.range(0, taken.length).filter(i -> !taken[i]).boxed().toList();
    }

    private List<Integer> freeAfter() {
        return IntStream.range(0, origins.length)
                .filter(i -> origins[i] == NONE)
                .boxed()
                .toList();
    }
}
