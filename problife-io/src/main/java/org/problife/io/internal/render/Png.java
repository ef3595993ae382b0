package org.problife.io.internal.render;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes PNG. */
public final class Png {
  /** Says that an image is for looking at, so that it is never read back as cells. */
  public static final String PICTURE_MARK = "ProbLife picture";

  private Png() {}

  public static void write(BufferedImage image, boolean picture, OutputStream out)
      throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    try (var stream = new MemoryCacheImageOutputStream(out)) {
      IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
      if (picture) {
        var root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
        child(child(root, "tEXt"), "tEXtEntry", "keyword=Software", "value=" + PICTURE_MARK);
        metadata.mergeTree(root.getNodeName(), root);
      }
      writer.setOutput(stream);
      writer.write(new IIOImage(image, null, metadata));
    } finally {
      writer.dispose();
    }
  }

  /** Adds a node to a tree of metadata, with attributes given as {@code name=value}. */
  static IIOMetadataNode child(IIOMetadataNode parent, String name, String... attributes) {
    var node = new IIOMetadataNode(name);
    for (String attribute : attributes) {
      String[] parts = attribute.split("=", 2);
      node.setAttribute(parts[0], parts[1]);
    }
    parent.appendChild(node);
    return node;
  }
}
