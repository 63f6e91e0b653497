package org.pivotlp.formats.text;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Decodes text that is not UTF-8, in the encoding under which its words look most like words.
 *
 * <p>The choice matters beyond spelling: in Shift-JIS, GBK and Big5 a character's second byte may
 * be a backslash or a bracket, and Latin-1 finds dashes and blanks in other encodings' letters. A
 * model has only a few names to judge by, too few for detectors that are built for prose.
 */
final class LegacyEncoding {
  /**
   * An encoding to try.
   *
   * @param firstCommon with {@code lastCommon}, the lead bytes of the everyday characters in an
   *     encoding of two bytes; 0 in the others
   * @param frequent characters that are frequent in its language, and in names of models
   */
  private record Candidate(String charset, int firstCommon, int lastCommon, String frequent) {}

  private record Rated(Charset charset, double score) {}

  private static final String JAPANESE =
      "製品生産量原材料工場倉庫在輸送費用利益時間制約条件需要供給価格数人日月年大小中上下高最合計目的関変東京阪名古屋北南西本表能力予算労働機械食店売";
  private static final String SIMPLIFIED =
      "产品生量原材料工厂仓库存运输费用利润时间约束条件需求供应价格数人日月年大小中上下高最合计目标函变东京北南西海本表能力预算劳动机器设备食店售甲乙丙成总资源桌椅子";
  private static final String TRADITIONAL =
      "產品生量原材料工廠倉庫存運輸費用利潤時間約束條件需求供應價格數人日月年大小中上下高最合計目標函變東台北南西本表能力預算勞動機器設備食店售甲乙丙成總資源桌椅子功許蓋";
  private static final String KOREAN =
      "제품생산량원재료공장창고수송비용이익시간약조건요급가격인일월년대소중상하최합계목적함변서울부동기자의다는을에지사리로나도정구전화물식노력책";
  private static final String RUSSIAN = "оеаинтсрвлкмдпу";

  /** The earlier one wins a tie. */
  private static final List<Candidate> CANDIDATES =
      List.of(
          new Candidate("windows-1252", 0, 0, ""),
          new Candidate("windows-1250", 0, 0, ""),
          new Candidate("windows-31j", 0x88, 0x98, JAPANESE),
          new Candidate("x-windows-949", 0xB0, 0xC8, KOREAN),
          new Candidate("GB18030", 0xB0, 0xD7, SIMPLIFIED),
          new Candidate("EUC-JP", 0xB0, 0xCF, JAPANESE),
          new Candidate("x-windows-950", 0xA4, 0xC6, TRADITIONAL),
          new Candidate("windows-1251", 0, 0, RUSSIAN),
          new Candidate("KOI8-R", 0, 0, RUSSIAN),
          new Candidate("IBM866", 0, 0, RUSSIAN),
          new Candidate("windows-1253", 0, 0, "αοιετσνηυρπκμςόάέί"),
          new Candidate("IBM850", 0, 0, ""));

  /** What Western text holds besides letters, singly. */
  private static final String SYMBOLS = "–—×·°²³€£§µºª‘’“”…";

  private static final Pattern DECLARATION = Pattern.compile("\\\\ *ENCODING=(\\w[\\w-]*+)");

  /** Thousands of characters, and little work beside the reading of a file that has so many. */
  private static final int SAMPLE_BYTES = 1 << 13;

  /** CPLEX declares the encoding on the first line, and DOcplex on the second. */
  private static final int HEADER_BYTES = 200;

  /** Western words have at most two accented letters in a row; other scripts' words are longer. */
  private static final int WESTERN_RUN = 2;

  // How well a character fits its place. Only the order and the rough gaps matter.
  private static final double TYPICAL = 1;
  private static final double COMMON = 0.6;
  private static final double POSSIBLE = 0.4;
  private static final double RARE = 0.1;

  private LegacyEncoding() {}

  /** Returns the text; Latin-1, which takes any bytes, is the last resort. */
  static String decode(byte[] content) {
    List<Rated> ranking = new ArrayList<>();
    Matcher declaration =
        DECLARATION.matcher(
            new String(
                content, 0, Math.min(content.length, HEADER_BYTES), StandardCharsets.ISO_8859_1));
    // CPLEX declares Latin-1 whatever bytes it was given, so that declaration says nothing.
    if (declaration.find() && Charset.isSupported(declaration.group(1))) {
      Charset declared = Charset.forName(declaration.group(1));
      if (!declared.equals(StandardCharsets.ISO_8859_1)
          && new String(new byte[] {'m', 'i', 'n'}, declared).equals("min")) {
        ranking.add(new Rated(declared, Double.POSITIVE_INFINITY));
      }
    }
    if (isUtf8OutsideComments(content)) {
      return new String(content, StandardCharsets.UTF_8);
    }
    byte[] sample = sample(content);
    for (Candidate candidate : CANDIDATES) {
      if (Charset.isSupported(candidate.charset())) {
        Charset charset = Charset.forName(candidate.charset());
        ranking.add(new Rated(charset, score(new String(sample, charset), candidate, charset)));
      }
    }
    ranking.sort(Comparator.comparingDouble(Rated::score).reversed());
    for (Rated rated : ranking) {
      Optional<String> text = strictly(content, 0, content.length, rated.charset());
      if (text.isPresent()) {
        return text.get();
      }
    }
    return new String(content, StandardCharsets.ISO_8859_1);
  }

  /** Returns a stretch as text, unless the encoding has no meaning for some of it. */
  static Optional<String> strictly(byte[] content, int start, int end, Charset charset) {
    try {
      ByteBuffer bytes = ByteBuffer.wrap(content, start, end - start);
      return Optional.of(charset.newDecoder().decode(bytes).toString());
    } catch (CharacterCodingException malformed) {
      return Optional.empty();
    }
  }

  /** A remark added in another editor must not change how the names are read. */
  private static boolean isUtf8OutsideComments(byte[] content) {
    boolean found = false;
    int start = 0;
    while (start < content.length) {
      int end = start;
      int comment = content[start] == '*' ? start : content.length;
      boolean beyondAscii = false;
      for (; end < content.length && content[end] != '\n' && content[end] != '\r'; end++) {
        comment = content[end] == '\\' ? Math.min(comment, end) : comment;
        beyondAscii |= content[end] < 0 && end < comment;
      }
      if (beyondAscii
          && strictly(content, start, Math.min(end, comment), StandardCharsets.UTF_8).isEmpty()) {
        return false;
      }
      found |= beyondAscii;
      start = end + 1;
    }
    return found;
  }

  /** Returns the first words that hold bytes beyond ASCII, each followed by a blank. */
  private static byte[] sample(byte[] content) {
    ByteArrayOutputStream sample = new ByteArrayOutputStream();
    int start = 0;
    while (start < content.length && sample.size() < SAMPLE_BYTES) {
      int end = start;
      boolean beyondAscii = false;
      for (; end < content.length && (content[end] & 0xFF) > ' '; end++) {
        beyondAscii |= content[end] < 0;
      }
      if (beyondAscii) {
        sample.write(content, start, Math.min(end - start, SAMPLE_BYTES));
        sample.write(' ');
      }
      start = end + 1;
    }
    return sample.toByteArray();
  }

  /** Returns the mean fit of the characters beyond ASCII. */
  private static double score(String sample, Candidate candidate, Charset charset) {
    String text = " " + sample + " ";
    double sum = 0;
    int count = 0;
    int start = 0;
    while (start < text.length()) {
      int end = start;
      while (text.charAt(end) > '~' && !Character.isSpaceChar(text.charAt(end))) {
        end++;
      }
      for (int index = start; index < end; index++) {
        sum +=
            candidate.firstCommon() > 0
                ? fitOfTwoBytes(text.charAt(index), candidate, charset)
                : fitOfOneByte(text, index, start, end, candidate);
      }
      count += end - start;
      if (text.charAt(end) > '~') {
        sum += TYPICAL;
        count++;
      }
      start = end + 1;
    }
    return sum / Math.max(1, count);
  }

  private static double fitOfTwoBytes(char character, Candidate candidate, Charset charset) {
    boolean kana = character >= 'ぁ' && character <= 'ー';
    if (candidate.frequent().indexOf(character) >= 0
        || (kana && candidate.frequent().equals(JAPANESE))) {
      return TYPICAL;
    }
    if ("≤≥≦≧−－＋＝（）".indexOf(character) >= 0) {
      return COMMON;
    }
    byte[] bytes = String.valueOf(character).getBytes(charset);
    int lead = bytes[0] & 0xFF;
    // Those that extend an EUC encoding have their rare characters below its second bytes.
    boolean extension =
        candidate.firstCommon() == 0xB0 && bytes.length > 1 && (bytes[1] & 0xFF) <= 0xA0;
    return lead >= candidate.firstCommon() && lead <= candidate.lastCommon() && !extension
        ? COMMON
        : RARE;
  }

  private static double fitOfOneByte(
      String text, int index, int runStart, int runEnd, Candidate candidate) {
    char character = text.charAt(index);
    char before = text.charAt(index - 1);
    boolean inLatinWord =
        Character.isLetter(text.charAt(runStart - 1)) || Character.isLetter(text.charAt(runEnd));
    boolean shortRun = runEnd - runStart <= WESTERN_RUN;
    if (text.charAt(runEnd) == '\\') {
      // Far more often the second byte of a character than a comment that touches a word.
      return RARE;
    }
    if (SYMBOLS.indexOf(character) >= 0) {
      boolean powerInWord = character == '³' && Character.isLetter(text.charAt(index + 1));
      return runEnd - runStart == 1 && !powerInWord ? TYPICAL : RARE;
    }
    if (!Character.isLetter(character)
        || (Character.isUpperCase(character) && before > '~' && Character.isLowerCase(before))) {
      return 0;
    }
    if (Character.UnicodeScript.of(character) == Character.UnicodeScript.LATIN) {
      return !inLatinWord ? (shortRun ? POSSIBLE : RARE) : shortRun ? TYPICAL : POSSIBLE;
    }
    if (shortRun) {
      return inLatinWord ? RARE : POSSIBLE;
    }
    return candidate.frequent().indexOf(character) >= 0 ? TYPICAL : POSSIBLE;
  }
}
