<?xml version="1.0" encoding="UTF-8"?>
<ODM xmlns="http://www.cdisc.org/ns/odm/v1.3" xmlns:nciodm="http://ncicb.nci.nih.gov/xml/odm/EVS/CDISC" FileOID="CDISC_CT.SDTM.2025-03-28">
  <Study OID="S">
    <MetaDataVersion OID="M" Name="M">
      <CodeList OID="CL.C71620.UNIT" Name="Unit" nciodm:ExtCodeID="C71620" nciodm:CodeListExtensible="Yes">
        <EnumeratedItem CodedValue="kg" nciodm:ExtCodeID="C28252"><nciodm:CDISCSynonym>Kilogram</nciodm:CDISCSynonym></EnumeratedItem>
      </CodeList>
    </MetaDataVersion>
  </Study>
</ODM>
