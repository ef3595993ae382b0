/** Grids to and from files, and pictures and plots of them. */
module org.problife.io {
  requires transitive org.problife;
  requires ch.randelshofer.fastdoubleparser;
  requires com.drew.metadata;
  requires de.siegmar.fastcsv;
  requires java.desktop;
  requires org.apache.xmlgraphics.batik.svggen;
  requires org.jfree.jfreechart;
  requires static org.jspecify;

  exports org.problife.io;
}
