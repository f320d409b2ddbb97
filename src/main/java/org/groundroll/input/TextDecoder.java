package org.groundroll.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Collection;
import java.util.List;

/** Turns a text file into text, however it was saved. */
public final class TextDecoder {
    /** In the order tried. The first is assumed when nothing tells them apart. */
    private static final List<String> CODE_PAGES = List.of(
            "windows-1252",
            "windows-1250",
            "windows-1251",
            "windows-1253",
            "windows-1254",
            "windows-1257",
            "windows-31j",
            "GBK",
            "Big5",
            "EUC-KR",
            "x-MacRoman",
            "IBM850");

    private TextDecoder() {}

    public static String decode(byte[] bytes) {
        return decode(bytes, List.of());
    }

    /**
     * Decodes, with every line ending as a line feed and every space as a plain one.
     *
     * @param expected words that the text should hold, such as file names: they tell one legacy code page from another
     */
    public static String decode(byte[] bytes, Collection<String> expected) {
        String text = new String(bytes, charset(bytes, expected))
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .replace('\u00A0', ' ')
                .replace('\u202F', ' ')
                .replace("\uFEFF", "")
                .replace("\u200B", "")
                .replace("\u001A", "");
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    private static Charset charset(byte[] bytes, Collection<String> expected) {
        if (bytes.length >= 4 && bytes[0] == -1 && bytes[1] == -2 && bytes[2] == 0 && bytes[3] == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (bytes.length >= 2 && ((bytes[0] == -1 && bytes[1] == -2) || (bytes[0] == -2 && bytes[1] == -1))) {
            return StandardCharsets.UTF_16;
        }
        int[] zeros = new int[2];
        int looked = Math.min(bytes.length, 4096);
        for (int i = 0; i < looked; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) > looked / 4) {
            return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        try {
            UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return UTF_8;
        } catch (CharacterCodingException notUtf8) {
            return codePage(bytes, expected);
        }
    }

    private static Charset codePage(byte[] bytes, Collection<String> expected) {
        List<String> telling = expected.stream()
                .filter(word -> word.chars().anyMatch(c -> c > 127))
                .limit(20)
                .toList();
        Charset best = ISO_8859_1;
        long mostFound = -1;
        for (String name : CODE_PAGES) {
            if (Charset.isSupported(name) && mostFound < telling.size()) {
                String text = new String(bytes, Charset.forName(name));
                long found = telling.stream().filter(text::contains).count();
                if (found > mostFound) {
                    mostFound = found;
                    best = Charset.forName(name);
                }
            }
        }
        return best;
    }
}
