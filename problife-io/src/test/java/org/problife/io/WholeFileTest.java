package org.problife.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WholeFileTest {
  @TempDir Path folder;

  @Test
  void aFailureHalfwayLeavesTheOldFileAndNoOther() throws IOException {
    Path file = Files.writeString(folder.resolve("out.csv"), "old");
    WholeFile.Content failing =
        out -> {
          out.write(new byte[1 << 20]);
          throw new IOException("disk full");
        };
    assertThatIOException()
        .isThrownBy(() -> WholeFile.write(file, failing))
        .withMessage("disk full");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("out.csv");
  }

  @Test
  void aDanglingLinkGetsItsFile() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link.csv"), Path.of("real.csv"));
    WholeFile.write(link, out -> out.write('1'));
    assertThat(link).isSymbolicLink();
    assertThat(folder.resolve("real.csv")).hasContent("1");
  }

  @Test
  void aFileKeepsItsOtherNamesAndItsPermissions() throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path other = Files.createLink(folder.resolve("b.csv"), file);
    WholeFile.write(file, out -> out.write('1'));
    assertThat(other).hasContent("1");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void aReadOnlyFileStays() throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("r--r--r--"));
    assertThatIOException()
        .isThrownBy(() -> WholeFile.write(file, out -> out.write('1')))
        .withMessageContaining("read-only");
    assertThat(file).hasContent("old");
  }

  @Test
  void aLinkIsWrittenThrough() throws IOException {
    Path file = Files.writeString(folder.resolve("real.csv"), "old");
    WholeFile.write(
        Files.createSymbolicLink(folder.resolve("link.csv"), file), out -> out.write('1'));
    assertThat(file).hasContent("1");
  }
}
