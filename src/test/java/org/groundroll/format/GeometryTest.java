package org.groundroll.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundroll.input.BadInputException;
import org.groundroll.numerics.Vectors;
import org.groundroll.survey.Point;
import org.groundroll.testing.Cli;
import org.groundroll.testing.OneMode;
import org.groundroll.testing.Records;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class GeometryTest {
    private static final String TABLE =
            "file,channel,source_x,receiver_x\nSchuß 1.sgy,1,-1.5,0\nSchuß 1.sgy,2,-1.5,2.25\n";

    @TempDir
    Path folder;

    private void records(int channels, String... names) throws IOException {
        for (int i = 0; i < names.length; i++) {
            Records.write(
                    folder.resolve(names[i]),
                    List.of(OneMode.SMALL.gather(
                            Point.at(90 + i),
                            IntStream.range(0, channels).mapToObj(Point::at).toList(),
                            1)));
        }
    }

    private List<String> positions() throws IOException {
        return Records.read(folder).stream()
                .map(gather -> gather.shot().file().name() + " "
                        + gather.shot().source().x() + " "
                        + Arrays.toString(Vectors.of(
                                gather.shot().traces(),
                                trace -> trace.receiver().x())))
                .toList();
    }

    static Stream<byte[]> savedForms() {
        return Stream.of(
                TABLE.getBytes(UTF_8),
                ("\uFEFF" + TABLE).getBytes(UTF_8),
                TABLE.getBytes(StandardCharsets.UTF_16),
                TABLE.getBytes(StandardCharsets.UTF_16LE),
                TABLE.getBytes(ISO_8859_1),
                TABLE.getBytes(Charset.forName("IBM850")),
                TABLE.replace("\n", "\r").getBytes(UTF_8),
                ("sep=;\n" + TABLE.replace(',', ';').replace("1.5", "1,5").replace("2.25", "2,25")).getBytes(UTF_8),
                TABLE.replace(',', '\t').getBytes(UTF_8),
                ("Line 7, \"north\n\n" + TABLE.replace("\n", ",,\n,,,\n")).getBytes(UTF_8),
                TABLE.replace("2.25", "\"2,25\"").replace("-", "\u2212").getBytes(UTF_8),
                " Receiver X (m) , FILE,Notes,Channel,SourceX\n0,SCHUß 1.SGY,wet,1.0,-1.5\n2.25,D:\\data\\Schuß 1.sgy,,2,-1.5"
                        .getBytes(UTF_8));
    }

    @ParameterizedTest
    @MethodSource("savedForms")
    void aTableReadsTheSameHoweverItWasSaved(byte[] saved) throws IOException {
        records(2, "Schuß 1.sgy");
        Files.write(folder.resolve("Geometry.CSV"), saved);
        assertThat(positions()).containsExactly("Schuß 1.sgy -1.5 [0.0, 2.25]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            2.25          | ``            | line 3, column receiver_x: the cell is empty
            2.25          | "2,250"       | line 3, column receiver_x: the comma in '2,250' may mark decimals or thousands
            2.25          | 2,25          | line 3: it has 5 cells under a header of 4
            2.25          | 2 m           | line 3, column receiver_x: '2 m' is not a number
            sgy,2         | sgy,1         | line 3: channel 1 of 'Schuß 1.sgy' has another position at geometry.csv, line 2
            sgy,2         | sgy,3         | line 3: Schuß 1.sgy has 2 traces and no channel 3
            sgy,1         | sgy,0         | line 2, column channel: '0' is not a whole number from 1 up
            receiver_x    | reciever_x    | no line names the column 'receiver_x'
            receiver_x    | receiver_x,receiver_z | it has only one of source_z and receiver_z
            receiver_x    | receiver_x,reciever_z | line 1: the column 'reciever_z' is not known. The nearest is 'receiver_z'
            Schuß 1.sgy   | other.sgy     | none of the files that it names (other.sgy) is in the survey
            """)
    void whatIsWrongOrAmbiguousIsNamed(String right, String wrong, String message) throws IOException {
        records(2, "Schuß 1.sgy");
        Files.writeString(folder.resolve("geometry.csv"), TABLE.replace(right, wrong));
        assertThatThrownBy(this::positions)
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("geometry.csv")
                .hasMessageContaining(message);
    }

    @Test
    void theShortFormPlacesARollingSpreadWithChannelsRunningBackwards() throws IOException {
        records(3, "9.sgy", "10.sgy", "11.sgy", "12.sgy");
        Files.writeString(
                folder.resolve("survey.yaml"),
                "geometry:\n  receivers: {first: 4, spacing: -2}\n  sources: {first: -5, spacing: 10}\n  roll: 10\n  blows: 2\n");
        assertThat(positions())
                .containsExactlyInAnyOrder(
                        "9.sgy -5.0 [4.0, 2.0, 0.0]",
                        "10.sgy -5.0 [4.0, 2.0, 0.0]",
                        "11.sgy 5.0 [14.0, 12.0, 10.0]",
                        "12.sgy 5.0 [14.0, 12.0, 10.0]");
        Files.delete(folder.resolve("10.sgy"));
        assertThatThrownBy(this::positions)
                .hasMessageStartingWith("survey.yaml, line 3: the survey's 3 shots are not whole positions of 2 blows");
    }

    @Test
    void inspectWritesATableThatReadsBackAndNeverReplacesOne(@TempDir Path scratch) throws IOException {
        records(3, "=a.sgy", "b,c.sgy");
        List<String> fromHeaders = positions();
        assertThat(new Cli(scratch)
                        .call("inspect", folder, "--json", "--write-geometry", folder)
                        .status())
                .isZero();
        assertThat(folder.resolve("geometry.csv"))
                .content()
                .startsWith("file,channel,source_x,receiver_x,component\n'=a.sgy,1,90,0,\n");
        assertThat(positions()).isEqualTo(fromHeaders);
        assertThat(new Cli(scratch)
                        .call("inspect", folder, "--write-geometry", folder)
                        .err())
                .contains("it is there already");
    }
}
