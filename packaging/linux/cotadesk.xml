<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="text/x-adif">
    <comment>ADIF log</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.adi"/>
    <glob pattern="*.adif"/>
  </mime-type>
  <mime-type type="application/x-adx+xml">
    <comment>ADX log</comment>
    <sub-class-of type="application/xml"/>
    <glob pattern="*.adx"/>
  </mime-type>
  <!-- Comic books end in .cbr too, so the content decides. -->
  <mime-type type="text/x-cabrillo">
    <comment>Cabrillo log</comment>
    <sub-class-of type="text/plain"/>
    <magic priority="60"><match type="string" offset="0:3" value="START-OF-LOG"/></magic>
    <glob pattern="*.cbr"/>
  </mime-type>
</mime-info>
