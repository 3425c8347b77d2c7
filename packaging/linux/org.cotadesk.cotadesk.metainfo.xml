<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.cotadesk.cotadesk</id>
  <name>cotadesk</name>
  <summary>Check a log for an amateur-radio award</summary>
  <summary xml:lang="it">Controlla un log per un diploma radioamatoriale</summary>
  <summary xml:lang="ru">Проверка журнала на радиолюбительский диплом</summary>
  <summary xml:lang="es">Comprueba un log para un diploma de radioaficionado</summary>
  <metadata_license>MIT</metadata_license>
  <project_license>MIT</project_license>
  <description>
    <p>
      Open a log, pick an award, and see the score with a reason for every contact. Print the
      application and a certificate, or rank a whole event as its manager. It works offline.
    </p>
  </description>
  <launchable type="desktop-id">cotadesk.desktop</launchable>
  <provides>
    <binary>cotadesk</binary>
    <mediatype>text/x-adif</mediatype>
    <mediatype>text/x-cabrillo</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
