package org.problife.io.internal;

import java.util.List;
import java.util.Optional;

/** Formats that people bring and ProbLife doesn't read, each with a way out. */
final class ForeignFormats {
  private record Sign(String regex, String advice) {}

  private static final String AS_PNG = " Save it as PNG.";
  private static final String AS_TABLE = " Save its grid as CSV or .npy.";
  private static final List<Sign> SIGNS =
      List.of(
          new Sign(
              "PK\\x03\\x04",
              "a zip archive. Unpack it, save a workbook as CSV, or use numpy.save and not savez."),
          new Sign("\\x1f\\x8b", "compressed twice. Unpack it once."),
          new Sign(
              "BZh\\d1AY|\\xfd7zXZ|\\x28\\xb5\\x2f\\xfd|7z\\xbc\\xaf",
              "compressed with bzip2, xz, zstd or 7z. Unpack it, or use gzip."),
          new Sign(".{257}ustar", "a tar archive. Unpack it."),
          new Sign(
              "P[1-6]\\s++(#|\\d++\\s++\\d++\\s)|P7\\s++WIDTH",
              "a Netpbm image (PBM, PGM or PPM)." + AS_PNG),
          new Sign("RIFF....WEBP", "a WebP image." + AS_PNG),
          new Sign("....ftyp", "a HEIC or AVIF image, or a video." + AS_PNG),
          new Sign("8BPS\\x00", "a Photoshop file." + AS_PNG),
          new Sign("II\\x2b\\x00|MM\\x00\\x2b", "a BigTIFF. Save it as a plain TIFF or as .asc."),
          new Sign("%PDF-", "a PDF." + AS_PNG),
          new Sign("\\x89HDF|CDF[\\x01\\x02\\x05]", "an HDF5 or NetCDF file." + AS_TABLE),
          new Sign("PAR1|ARROW1", "a Parquet or Arrow table." + AS_TABLE),
          new Sign("\\xd0\\xcf\\x11\\xe0", "an Excel workbook or another Office file." + AS_TABLE),
          new Sign("MATLAB \\d", "a MATLAB file." + AS_TABLE),
          new Sign("RD[XA]\\d\\n|X\\n\\x00", "an R data file." + AS_TABLE),
          new Sign("\\x80[\\x02-\\x05]", "a Python pickle." + AS_TABLE),
          new Sign(
              "SQLite format", "an SQLite database or a GeoPackage. Save its grid as CSV or .asc."),
          new Sign("%%MatrixMarket", "a Matrix Market file." + AS_TABLE),
          new Sign("(north|proj):\\s", "a GRASS raster. Save it as .asc."),
          new Sign(
              "[^\\n]{0,20}(structure|matrix)\\(c\\(",
              "R code for a matrix. Print the matrix, or save it with write.csv."),
          new Sign(
              "\\s*+<(\\?xml|svg|!(?i:doctype)|(?i:html|table))",
              "XML, SVG or HTML. Save a table as CSV, or a drawing as PNG."),
          new Sign(
              "\\s*+(\\[\\s*+)?\\{\\s*+\"(?![^\\]]*\\[\\s*+\\[)",
              "JSON of objects, and a grid in JSON is a list of rows, as in [[0, 1], [0.5, 0]]."));

  private ForeignFormats() {}

  /** Names the format of a file that begins so, with a character for each byte. */
  static Optional<String> describe(String head) {
    return SIGNS.stream()
        .filter(sign -> head.matches("(?s)(" + sign.regex + ").*"))
        .map(sign -> "It is " + sign.advice)
        .findFirst();
  }
}
