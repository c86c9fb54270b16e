<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.erlux.feature.cli" label="Erlux Command Line" version="1.0.0.qualifier" provider-name="Erlux">
  <description>The model, the solvers, the reports and the command line. None of it needs a display.</description>
  <license>Eclipse Public License 2.0</license>

  <plugin id="org.erlux.allocators" version="0.0.0"/>
  <plugin id="org.erlux.analysis" version="0.0.0"/>
  <plugin id="org.erlux.cli" version="0.0.0"/>
  <plugin id="org.erlux.diagram" version="0.0.0"/>
  <plugin id="org.erlux.edit" version="0.0.0"/>
  <plugin id="org.erlux.importer" version="0.0.0"/>
  <plugin id="org.erlux.model" version="0.0.0"/>
  <plugin id="org.erlux.report" version="0.0.0"/>
  <plugin id="org.erlux.routing" version="0.0.0"/>
  <plugin id="org.erlux.simulation" version="0.0.0"/>
  <plugin id="org.erlux.solver.buffer" version="0.0.0"/>
  <plugin id="org.erlux.solver.converters" version="0.0.0"/>
  <plugin id="org.erlux.solver.erlang" version="0.0.0"/>
  <plugin id="org.erlux.solver.lightpath" version="0.0.0"/>
  <plugin id="org.erlux.solver.network" version="0.0.0"/>
  <plugin id="org.erlux.solver.onoff" version="0.0.0"/>
  <plugin id="org.erlux.solver.priority" version="0.0.0"/>
  <plugin id="org.erlux.solver.segmentation" version="0.0.0"/>
  <plugin id="org.erlux.solver.simulation" version="0.0.0"/>
  <plugin id="org.erlux.study" version="0.0.0"/>
  <plugin id="org.erlux.teletraffic" version="0.0.0"/>

  <!--
    Named one by one, since p2 leaves out what a wrapped library imports as optional. EMF and ELK are not named, as that
    would fix their versions: an Eclipse can hold only one of each, and may have its own. The manifests give their ranges.
  -->
  <plugin id="com.fasterxml.aalto-xml" version="0.0.0"/>
  <plugin id="com.github.rzymek.opczip" version="0.0.0"/>
  <plugin id="com.google.gson" version="0.0.0"/>
  <plugin id="com.google.guava" version="0.0.0"/>
  <plugin id="com.google.guava.failureaccess" version="0.0.0"/>
  <plugin id="com.samskivert.jmustache" version="0.0.0"/>
  <plugin id="de.rototor.pdfbox.graphics2d" version="0.0.0"/>
  <plugin id="io.github.openhtmltopdf.core" version="0.0.0"/>
  <plugin id="io.github.openhtmltopdf.pdfbox" version="0.0.0"/>
  <plugin id="org.apache.batik.awt.util" version="0.0.0"/>
  <plugin id="org.apache.batik.constants" version="0.0.0"/>
  <plugin id="org.apache.batik.i18n" version="0.0.0"/>
  <plugin id="org.apache.batik.svggen" version="0.0.0"/>
  <plugin id="org.apache.batik.util" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-codec" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-compress" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-csv" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-io" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-logging" version="0.0.0"/>
  <plugin id="org.apache.commons.lang3" version="0.0.0"/>
  <plugin id="org.apache.commons.math3" version="0.0.0"/>
  <plugin id="org.apache.commons.rng" version="0.0.0"/>
  <plugin id="org.apache.commons.rng.core" version="0.0.0"/>
  <plugin id="org.apache.commons.rng.sampling" version="0.0.0"/>
  <plugin id="org.apache.commons.rng.simple" version="0.0.0"/>
  <plugin id="org.apache.pdfbox" version="0.0.0"/>
  <plugin id="org.apache.pdfbox.fontbox" version="0.0.0"/>
  <plugin id="org.apache.pdfbox.io" version="0.0.0"/>
  <plugin id="org.apache.pdfbox.xmpbox" version="0.0.0"/>
  <plugin id="org.apache.xmlgraphics" version="0.0.0"/>
  <plugin id="org.apfloat" version="0.0.0"/>
  <plugin id="org.dhatim.fastexcel" version="0.0.0"/>
  <plugin id="org.dhatim.fastexcel.reader" version="0.0.0"/>
  <plugin id="org.eclipse.xtext.xbase.lib" version="0.0.0"/>
  <plugin id="org.jfree.chart" version="0.0.0"/>
  <plugin id="org.jgrapht.core" version="0.0.0"/>
  <plugin id="org.jheaps" version="0.0.0"/>
  <plugin id="picocli" version="0.0.0"/>
  <plugin id="stax2-api" version="0.0.0"/>
</feature>
