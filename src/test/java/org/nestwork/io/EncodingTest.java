package org.nestwork.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nestwork.io.Texts.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nestwork.graph.Graph;

class EncodingTest {
    private static byte[] path(String encoding, String... labels) {
        StringBuilder text = new StringBuilder("source|target\n");
        for (int i = 1; i < labels.length; i++) {
            text.append(labels[i - 1]).append('|').append(labels[i]).append('\n');
        }
        return text.toString().getBytes(Charset.forName(encoding));
    }

    private static Graph readAs(String encoding, byte[] bytes) throws IOException {
        return GraphReader.create()
                .withEncoding(Charset.forName(encoding))
                .load(new ByteArrayInputStream(bytes), "text");
    }

    /** In Shift_JIS, the second byte of ポ is the separator. */
    @ParameterizedTest
    @CsvSource({
        "Shift_JIS,東京 大阪 京都 名古屋 さくら ソニー ポスト 横浜 札幌 福岡 神戸 広島",
        "EUC-JP,東京 大阪 京都 名古屋 さくら ソニー ポスト 横浜 札幌 福岡 神戸 広島",
        "GBK,王伟 李娜 张敏 刘洋 陈静 杨军 赵丽 黄强 周杰 吴磊 中国 大学",
        "Big5,台北 高雄 台中 台南 新竹 基隆 花蓮 大學 中國 公司",
        "EUC-KR,서울 부산 대구 인천 광주 대전 울산 수원 제주",
        "windows-1251,Москва Казань Самара Омск Пермь Тверь Иванов Петров",
        "KOI8-R,Москва Казань Самара Омск Пермь Тверь Иванов Петров",
        "IBM866,Москва Казань Самара Омск Пермь Тверь Иванов Петров",
        "windows-1252,Müller José François Åse Größe São Éloïse Ñandú Ærø"
    })
    void aCodePageIsRecognisedOrNamed(String encoding, String names) throws IOException {
        String[] labels = names.split(" ", -1);
        assertThat(read(path(encoding, labels)).labels()).containsExactly(labels);
        assertThat(readAs(encoding, path(encoding, labels)).labels()).containsExactly(labels);
    }

    @Test
    void aNamedEncodingNeedsNoEvidenceButMustFit() throws IOException {
        assertThat(readAs("windows-1253", path("windows-1253", "α", "β")).labels())
                .containsExactly("α", "β");
        assertThat(readAs("GBK", "\uFEFFé,ü\n".getBytes(UTF_8)).labels()).containsExactly("é", "ü");
        assertThatThrownBy(() -> readAs("Shift_JIS", path("windows-1252", "a", "é")))
                .isInstanceOf(GraphFormatException.class)
                .hasMessageContaining("not Shift_JIS");
    }

    @Test
    void aStrayByteLeavesTheRestAlone() throws IOException {
        String xml =
                "<graphml><graph><node id='Жук'/><node id='Zoë~'/><edge source='Жук' target='Zoë~'/></graph></graphml>";
        for (String text : List.of(xml, "source,target\nЖук,Zoë~\n")) {
            byte[] bytes = text.getBytes(UTF_8);
            for (int at = 0; at < bytes.length; at++) {
                bytes[at] = bytes[at] == '~' ? (byte) 0xe9 : bytes[at];
            }
            List<String> notices = new ArrayList<>();
            Graph graph = GraphReader.create().withNotices(notices::add).load(new ByteArrayInputStream(bytes), "text");
            assertThat(graph.labels()).containsExactly("Жук", "Zoëé");
            assertThat(notices).anyMatch(notice -> notice.contains("stray"));
        }
    }
}
