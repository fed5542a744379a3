package org.nestwork.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Recognises East Asian and Cyrillic code pages. The detector names one on little evidence, so its guess counts only if
 * the whole sample decodes and nearly every word is then well formed in that script.
 */
final class CodePages {
    private record Page(String charset, Pattern word) {}

    private static final int MIN_LETTERS = 12;
    private static final double MIN_SHARE = 0.9;

    /** No code page here has a byte below '0' inside a character. */
    private static final Pattern RAW_WORD = Pattern.compile("[^\\x00-\\x2f;]++");

    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}\\p{Co}\\p{So}]++");

    /** An accented Latin letter and its neighbour often form one valid ideograph, but seldom a run of them. */
    private static final Pattern CJK = Pattern.compile(
            "[A-Za-z]*+(?:[\\p{IsHan}\\u3041-\\u30ff\\uac00-\\ud7a3\\uff21-\\uff5a]{2,}+[A-Za-z]*+)++|[\\p{IsHan}\\uac00-\\ud7a3]");

    private static final Pattern CYRILLIC =
            Pattern.compile("[А-ЯЁІЇЄҐЎЈЉЊЋЂЏ]?[а-яёіїєґўјљњћђџ]++|[А-ЯЁІЇЄҐЎЈЉЊЋЂЏ]++");

    /** By the detector's names. Windows extends three of the standards, and its supersets are what files hold. */
    private static final Map<String, Page> PAGES = Map.of(
            "SHIFT_JIS", new Page("windows-31j", CJK),
            "EUC-JP", new Page("EUC-JP", CJK),
            "GB18030", new Page("GB18030", CJK),
            "BIG5", new Page("x-windows-950", CJK),
            "EUC-KR", new Page("x-windows-949", CJK),
            "WINDOWS-1251", new Page("windows-1251", CYRILLIC),
            "MACCYRILLIC", new Page("windows-1251", CYRILLIC),
            "KOI8-R", new Page("KOI8-R", CYRILLIC),
            "IBM866", new Page("IBM866", CYRILLIC));

    private CodePages() {}

    /** The sample must end at the end of a character. */
    static Optional<Charset> recognise(byte[] sample) {
        // An edge list repeats its labels, which is no further evidence.
        byte[] words = beyondAscii(RAW_WORD, new String(sample, ISO_8859_1)).stream()
                .collect(joining(" "))
                .getBytes(ISO_8859_1);
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(words);
        detector.dataEnd();
        Page page = PAGES.get(String.valueOf(detector.getDetectedCharset()));
        if (page == null || !Charset.isSupported(page.charset())) {
            return Optional.empty();
        }
        // The Mac's Cyrillic has the small letters of Windows but for one, so only its capitals tell them apart.
        return Stream.of(page.charset(), page.charset().equals("windows-1251") ? "x-MacCyrillic" : page.charset())
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .filter(charset -> isWellFormed(new String(words, charset), page.word()))
                .max(Comparator.comparingLong(charset -> new String(words, charset)
                        .chars()
                        .filter(letter -> letter >= 'А' && letter <= 'я')
                        .count()));
    }

    private static boolean isWellFormed(String text, Pattern word) {
        List<String> words = beyondAscii(WORD, text);
        List<String> good = words.stream().filter(word.asMatchPredicate()).toList();
        int letters = good.stream()
                .mapToInt(String::length)
                .filter(length -> length > 1)
                .sum();
        return text.indexOf('\uFFFD') < 0 && letters >= MIN_LETTERS && good.size() >= MIN_SHARE * words.size();
    }

    private static List<String> beyondAscii(Pattern word, String text) {
        return word.matcher(text)
                .results()
                .map(MatchResult::group)
                .filter(found -> found.chars().anyMatch(symbol -> symbol > 0x7f))
                .distinct()
                .toList();
    }
}
