<?xml version="1.0" encoding="UTF-8"?>
<!-- Each archive holds one folder, erlux, with the launcher at its top. -->
<project default="pack">
  <macrodef name="tarball">
    <attribute name="system"/>
    <attribute name="from"/>
    <sequential>
      <tar destfile="${dist}/erlux-@{system}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset dir="${built}/products/erlux/@{from}" prefix="erlux" excludes="erlux,erlux.cmd,**/*.sh"/>
        <tarfileset dir="${built}/products/erlux/@{from}" prefix="erlux" includes="erlux,**/*.sh" filemode="755"/>
      </tar>
    </sequential>
  </macrodef>

  <target name="pack">
    <delete dir="${dist}"/>
    <copy todir="${dist}/update-site"><fileset dir="${built}/repository"/></copy>
    <parallel threadsPerProcessor="1" failonany="true">
      <tarball system="linux-${linux.arch}" from="linux/gtk/${linux.arch}"/>
      <tarball system="macos-aarch64" from="macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse"/>
      <tarball system="macos-x86_64" from="macosx/cocoa/x86_64/Eclipse.app/Contents/Eclipse"/>
      <zip destfile="${dist}/erlux-windows-x86_64.zip" level="1">
        <zipfileset dir="${built}/products/erlux/win32/win32/x86_64" prefix="erlux" excludes="erlux"/>
      </zip>
    </parallel>
  </target>
</project>
