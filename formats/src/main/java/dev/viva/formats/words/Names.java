package dev.viva.formats.words;

import dev.viva.core.fault.Spelling;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Compares people's names. Case, spacing, Unicode form and titles do not count; letters and their accents do. */
public final class Names {
    private static final Pattern BREAK = Pattern.compile("[ .,]+|(?<=\\.)-");
    private static final Pattern NOISE = Pattern.compile("[\\s.,'’‘`ʼ\"“”\\p{Pd}]");
    private static final Pattern DIGITS = Pattern.compile("\\D+");
    private static final Pattern GUARD = Pattern.compile("^'(?!t |s[ -])");

    private Names() {}

    /** The name without the apostrophe that exporters put first to keep a spreadsheet from running it. */
    public static String unguarded(String name) {
        return GUARD.matcher(name).replaceFirst("");
    }

    /** Equal for two spellings of one name with the same titles. */
    public static String key(String name) {
        String plain = Normalizer.normalize(name.replace('´', '\''), Normalizer.Form.NFKC);
        // Upper case first, so that ß meets SS and ı meets I.
        String lower =
                NOISE.matcher(plain).replaceAll("").toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
        return lower.isEmpty() ? name : lower.replace("i\u0307", "i");
    }

    /** The keys of the name without its titles: as written and, for "Surname, Given", the other way round. */
    public static List<String> bareKeys(String name) {
        String bare = key(String.join("", withoutTitles(name)));
        int comma = name.indexOf(',');
        if (comma < 0) {
            return List.of(bare);
        }
        List<String> turned = new ArrayList<>(withoutTitles(name.substring(comma + 1)));
        turned.addAll(withoutTitles(name.substring(0, comma)));
        return List.of(bare, key(String.join("", turned)));
    }

    /** The known name that this one may be a slip for: by a few letters, the order of its words, initials or a missing word. */
    public static Optional<String> nearest(String name, Collection<String> known) {
        List<String> words = folded(name);
        Map<String, String> byLetters = new LinkedHashMap<>();
        String digits = DIGITS.matcher(name).replaceAll("");
        for (String other : known) {
            // "Examiner 1" is no slip for "Examiner 2".
            if (digits.equals(DIGITS.matcher(other).replaceAll(""))) {
                List<String> otherWords = folded(other);
                if (shortens(words, otherWords) || shortens(otherWords, words)) {
                    return Optional.of(other);
                }
                byLetters.putIfAbsent(String.join("", otherWords), other);
            }
        }
        String letters = String.join("", words);
        return letters.length() < 4
                ? Optional.empty()
                : Spelling.nearest(letters, byLetters.keySet()).map(byLetters::get);
    }

    private static boolean shortens(List<String> shorter, List<String> full) {
        return shorter.stream().anyMatch(word -> word.length() > 2)
                && shorter.stream()
                        .allMatch(word -> word.length() == 1
                                ? full.stream().anyMatch(other -> other.startsWith(word))
                                : full.contains(word));
    }

    private static List<String> folded(String name) {
        return Text.words(String.join(" ", withoutTitles(name)));
    }

    private static List<String> withoutTitles(String name) {
        List<String> words = BREAK.splitAsStream(name.replaceAll("(?i)\\bph\\. ?d\\b", "PhD"))
                .filter(word -> !word.isEmpty())
                .toList();
        int from = 0;
        int to = words.size();
        while (to - from > 1 && Word.DEGREE.matches(words.get(to - 1))) {
            to--;
        }
        while (to - from > 1 && isTitle(words.get(from), to - from, name)) {
            from++;
        }
        return words.subList(from, to);
    }

    /** Some titles are also given names (Jun, Nat, Em), so the last word before a lone surname needs its full stop. */
    private static boolean isTitle(String word, int wordsLeft, String name) {
        boolean sure = wordsLeft > 2 || name.contains(word + ".") || word.matches("(?i)dr|prof.*|mrs?|ms");
        return sure && (Word.TITLE.matches(word) || Text.key(word).isEmpty());
    }
}
