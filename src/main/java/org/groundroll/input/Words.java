package org.groundroll.input;

import com.google.errorprone.annotations.FormatMethod;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Wording shared by messages and reports. */
public final class Words {
    private static final int LONGEST_QUOTE = 80;
    private static final int LONGEST_LIST = 6;

    private Words() {}

    /** The cure for a word that is none of the known ones: the nearest, if one is near, or else all of them. */
    public static String suggest(String word, Collection<String> known) {
        String typed = word.toLowerCase(Locale.ROOT);
        ToIntFunction<String> distance =
                other -> LevenshteinDistance.getDefaultInstance().apply(typed, other.toLowerCase(Locale.ROOT));
        return known.stream()
                .filter(other -> distance.applyAsInt(other) <= Math.max(2, other.length() / 3)
                        || (typed.length() >= 3
                                && other.toLowerCase(Locale.ROOT).contains(typed)))
                .min(Comparator.comparingInt(distance))
                .map(nearest -> "The nearest is " + quote(nearest))
                .orElse(known.isEmpty() ? "Remove it" : "Use one of " + String.join(", ", known));
    }

    /** Whether a word is within two slips of the keys from a longer one, or is that word with something added. */
    public static boolean isSlipFor(String word, String meant) {
        String typed = word.toLowerCase(Locale.ROOT).replace(' ', '_');
        return meant.length() > 6
                && (typed.startsWith(meant)
                        || LevenshteinDistance.getDefaultInstance().apply(typed, meant) <= 2);
    }

    /** A user's text in quotes, cut short and without the characters that would drive a terminal. */
    public static String quote(String text) {
        return "'"
                + printable(text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text)
                        .replace('\n', ' ')
                + "'";
    }

    public static String printable(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\\n]]", " ");
    }

    /** As "1 shot" or "72 shots". */
    public static String count(long count, String noun) {
        return format("%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** The first few items, and how many more there are. */
    public static String some(Collection<String> items) {
        String first = items.stream().limit(LONGEST_LIST).collect(Collectors.joining(", "));
        return items.size() > LONGEST_LIST ? first + " and " + (items.size() - LONGEST_LIST) + " more" : first;
    }

    /** Formats the same way in every locale. */
    @FormatMethod
    public static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    /** An enum constant as users write it: AMPLITUDE_DECAY is amplitude-decay. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The constant that a user's word names. */
    public static <E extends Enum<E>> E constant(Class<E> type, String word, String place) {
        List<E> all = List.of(type.getEnumConstants());
        return all.stream()
                .filter(e -> of(e).equalsIgnoreCase(word.strip()))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        place,
                        quote(word) + " is not one of the choices",
                        suggest(word, all.stream().map(Words::of).toList())));
    }
}
