<?xml version="1.0" encoding="UTF-8"?>
<?xml-stylesheet type="text/xsl" href="define.xsl"?>
<ODM xmlns="http://www.cdisc.org/ns/odm/v1.3" xmlns:def="http://www.cdisc.org/ns/def/v2.1" xmlns:xlink="http://www.w3.org/1999/xlink" FileType="Snapshot" FileOID="DEF.LUM-201.SDTM" ODMVersion="1.3.2" CreationDateTime="2025-06-30T09:00:00" def:Context="Submission">
  <Study OID="ST.LUM-201">
    <GlobalVariables>
      <StudyName>LUM-201</StudyName>
      <StudyDescription>A made-up study of Lumavex against placebo in high blood pressure</StudyDescription>
      <ProtocolName>LUM-201</ProtocolName>
    </GlobalVariables>
    <MetaDataVersion OID="MDV.SDTM" Name="LUM-201 SDTM datasets" def:DefineVersion="2.1.0">
      <def:Standards>
        <def:Standard OID="STD.IG" Name="SDTMIG" Type="IG" Version="3.4" Status="Final" />
        <def:Standard OID="STD.CT" Name="CDISC/NCI" Type="CT" PublishingSet="SDTM" Version="2025-03-28" Status="Final" />
      </def:Standards>
      <def:AnnotatedCRF>
        <def:DocumentRef leafID="LF.acrf" />
      </def:AnnotatedCRF>
      <ItemGroupDef OID="IG.TS" Name="TS" SASDatasetName="TS" Domain="TS" Purpose="Tabulation" Repeating="No" IsReferenceData="Yes" def:Structure="One record per trial summary parameter value" def:StandardOID="STD.IG" def:ArchiveLocationID="LF.TS">
        <Description>
          <TranslatedText xml:lang="en">Trial Summary</TranslatedText>
        </Description>
        <ItemRef ItemOID="IT.TS.STUDYID" OrderNumber="1" Mandatory="Yes" KeySequence="1" />
        <ItemRef ItemOID="IT.TS.DOMAIN" OrderNumber="2" Mandatory="Yes" />
        <ItemRef ItemOID="IT.TS.TSSEQ" OrderNumber="3" Mandatory="Yes" KeySequence="3" MethodOID="MT.TSSEQ" />
        <ItemRef ItemOID="IT.TS.TSPARMCD" OrderNumber="4" Mandatory="Yes" KeySequence="2" />
        <ItemRef ItemOID="IT.TS.TSPARM" OrderNumber="5" Mandatory="No" />
        <ItemRef ItemOID="IT.TS.TSVAL" OrderNumber="6" Mandatory="No" />
        <def:Class Name="TRIAL DESIGN" />
        <def:leaf ID="LF.TS" xlink:href="ts.xpt">
          <def:title>ts.xpt</def:title>
        </def:leaf>
      </ItemGroupDef>
      <ItemGroupDef OID="IG.DM" Name="DM" SASDatasetName="DM" Domain="DM" Purpose="Tabulation" Repeating="No" IsReferenceData="No" def:Structure="One record per subject" def:StandardOID="STD.IG" def:ArchiveLocationID="LF.DM">
        <Description>
          <TranslatedText xml:lang="en">Demographics</TranslatedText>
        </Description>
        <ItemRef ItemOID="IT.DM.STUDYID" OrderNumber="1" Mandatory="Yes" KeySequence="1" />
        <ItemRef ItemOID="IT.DM.DOMAIN" OrderNumber="2" Mandatory="Yes" />
        <ItemRef ItemOID="IT.DM.USUBJID" OrderNumber="3" Mandatory="Yes" KeySequence="2" MethodOID="MT.USUBJID" />
        <ItemRef ItemOID="IT.DM.SUBJID" OrderNumber="4" Mandatory="No" />
        <ItemRef ItemOID="IT.DM.RFSTDTC" OrderNumber="5" Mandatory="No" MethodOID="MT.RFSTDTC" />
        <ItemRef ItemOID="IT.DM.AGE" OrderNumber="6" Mandatory="No" />
        <ItemRef ItemOID="IT.DM.AGEU" OrderNumber="7" Mandatory="No" />
        <ItemRef ItemOID="IT.DM.SEX" OrderNumber="8" Mandatory="No" />
        <ItemRef ItemOID="IT.DM.ARMCD" OrderNumber="9" Mandatory="No" />
        <ItemRef ItemOID="IT.DM.ARM" OrderNumber="10" Mandatory="No" />
        <def:Class Name="SPECIAL PURPOSE" />
        <def:leaf ID="LF.DM" xlink:href="dm.xpt">
          <def:title>dm.xpt</def:title>
        </def:leaf>
      </ItemGroupDef>
      <ItemGroupDef OID="IG.AE" Name="AE" SASDatasetName="AE" Domain="AE" Purpose="Tabulation" Repeating="Yes" IsReferenceData="No" def:Structure="One record per adverse event per subject" def:StandardOID="STD.IG" def:ArchiveLocationID="LF.AE">
        <Description>
          <TranslatedText xml:lang="en">Adverse Events</TranslatedText>
        </Description>
        <ItemRef ItemOID="IT.AE.STUDYID" OrderNumber="1" Mandatory="Yes" KeySequence="1" />
        <ItemRef ItemOID="IT.AE.DOMAIN" OrderNumber="2" Mandatory="Yes" />
        <ItemRef ItemOID="IT.AE.USUBJID" OrderNumber="3" Mandatory="Yes" KeySequence="2" MethodOID="MT.USUBJID" />
        <ItemRef ItemOID="IT.AE.AESEQ" OrderNumber="4" Mandatory="No" MethodOID="MT.AESEQ" />
        <ItemRef ItemOID="IT.AE.AETERM" OrderNumber="5" Mandatory="No" />
        <ItemRef ItemOID="IT.AE.AEDECOD" OrderNumber="6" Mandatory="Yes" KeySequence="3" />
        <ItemRef ItemOID="IT.AE.AESEV" OrderNumber="7" Mandatory="No" />
        <ItemRef ItemOID="IT.AE.AESER" OrderNumber="8" Mandatory="No" />
        <ItemRef ItemOID="IT.AE.AESTDTC" OrderNumber="9" Mandatory="Yes" KeySequence="4" />
        <ItemRef ItemOID="IT.AE.AESTDY" OrderNumber="10" Mandatory="No" MethodOID="MT.AESTDY" />
        <def:Class Name="EVENTS" />
        <def:leaf ID="LF.AE" xlink:href="ae.xpt">
          <def:title>ae.xpt</def:title>
        </def:leaf>
      </ItemGroupDef>
      <ItemGroupDef OID="IG.VS" Name="VS" SASDatasetName="VS" Domain="VS" Purpose="Tabulation" Repeating="Yes" IsReferenceData="No" def:Structure="One record per test per visit per subject" def:StandardOID="STD.IG" def:ArchiveLocationID="LF.VS">
        <Description>
          <TranslatedText xml:lang="en">Vital Signs</TranslatedText>
        </Description>
        <ItemRef ItemOID="IT.VS.STUDYID" OrderNumber="1" Mandatory="Yes" KeySequence="1" />
        <ItemRef ItemOID="IT.VS.DOMAIN" OrderNumber="2" Mandatory="Yes" />
        <ItemRef ItemOID="IT.VS.USUBJID" OrderNumber="3" Mandatory="Yes" KeySequence="2" MethodOID="MT.USUBJID" />
        <ItemRef ItemOID="IT.VS.VSSEQ" OrderNumber="4" Mandatory="No" MethodOID="MT.AESEQ" />
        <ItemRef ItemOID="IT.VS.VSTESTCD" OrderNumber="5" Mandatory="Yes" KeySequence="3" />
        <ItemRef ItemOID="IT.VS.VSTEST" OrderNumber="6" Mandatory="No" />
        <ItemRef ItemOID="IT.VS.VSORRES" OrderNumber="7" Mandatory="No" />
        <ItemRef ItemOID="IT.VS.VSORRESU" OrderNumber="8" Mandatory="No" />
        <ItemRef ItemOID="IT.VS.VISITNUM" OrderNumber="9" Mandatory="Yes" KeySequence="4" />
        <ItemRef ItemOID="IT.VS.VSDTC" OrderNumber="10" Mandatory="No" />
        <def:Class Name="FINDINGS" />
        <def:leaf ID="LF.VS" xlink:href="vs.xpt">
          <def:title>vs.xpt</def:title>
        </def:leaf>
      </ItemGroupDef>
      <ItemDef OID="IT.TS.STUDYID" Name="STUDYID" SASFieldName="STUDYID" DataType="text" Length="7">
        <Description>
          <TranslatedText xml:lang="en">Study Identifier</TranslatedText>
        </Description>
        <def:Origin Type="Protocol" Source="Sponsor" />
      </ItemDef>
      <ItemDef OID="IT.TS.DOMAIN" Name="DOMAIN" SASFieldName="DOMAIN" DataType="text" Length="2">
        <Description>
          <TranslatedText xml:lang="en">Domain Abbreviation</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor" />
      </ItemDef>
      <ItemDef OID="IT.TS.TSSEQ" Name="TSSEQ" SASFieldName="TSSEQ" DataType="integer" Length="1">
        <Description>
          <TranslatedText xml:lang="en">Sequence Number</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor" />
      </ItemDef>
      <ItemDef OID="IT.TS.TSPARMCD" Name="TSPARMCD" SASFieldName="TSPARMCD" DataType="text" Length="6">
        <Description>
          <TranslatedText xml:lang="en">Trial Summary Parameter Short Name</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.TSPARMCD" />
        <def:Origin Type="Assigned" Source="Sponsor" />
      </ItemDef>
      <ItemDef OID="IT.TS.TSPARM" Name="TSPARM" SASFieldName="TSPARM" DataType="text" Length="16">
        <Description>
          <TranslatedText xml:lang="en">Trial Summary Parameter</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.TSPARM" />
        <def:Origin Type="Assigned" Source="Sponsor" />
      </ItemDef>
      <ItemDef OID="IT.TS.TSVAL" Name="TSVAL" SASFieldName="TSVAL" DataType="text" Length="65">
        <Description>
          <TranslatedText xml:lang="en">Parameter Value</TranslatedText>
        </Description>
        <def:Origin Type="Protocol" Source="Sponsor" />
      </ItemDef>
      <ItemDef OID="IT.DM.STUDYID" Name="STUDYID" SASFieldName="STUDYID" DataType="text" Length="7">
        <Description>
          <TranslatedText xml:lang="en">Study Identifier</TranslatedText>
        </Description>
        <def:Origin Type="Protocol" Source="Sponsor" />
      </ItemDef>
      <ItemDef OID="IT.DM.DOMAIN" Name="DOMAIN" SASFieldName="DOMAIN" DataType="text" Length="2">
        <Description>
          <TranslatedText xml:lang="en">Domain Abbreviation</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor" />
      </ItemDef>
      <ItemDef OID="IT.DM.USUBJID" Name="USUBJID" SASFieldName="USUBJID" DataType="text" Length="11">
        <Description>
          <TranslatedText xml:lang="en">Unique Subject Identifier</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor" />
      </ItemDef>
      <ItemDef OID="IT.DM.SUBJID" Name="SUBJID" SASFieldName="SUBJID" DataType="text" Length="3">
        <Description>
          <TranslatedText xml:lang="en">Subject Identifier for the Study</TranslatedText>
        </Description>
        <def:Origin Type="Collected" Source="Investigator">
          <def:DocumentRef leafID="LF.acrf">
            <def:PDFPageRef Type="PhysicalRef" PageRefs="1" />
          </def:DocumentRef>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.DM.RFSTDTC" Name="RFSTDTC" SASFieldName="RFSTDTC" DataType="date">
        <Description>
          <TranslatedText xml:lang="en">Subject Reference Start Date/Time</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor" />
      </ItemDef>
      <ItemDef OID="IT.DM.AGE" Name="AGE" SASFieldName="AGE" DataType="integer" Length="2">
        <Description>
          <TranslatedText xml:lang="en">Age</TranslatedText>
        </Description>
        <def:Origin Type="Collected" Source="Investigator">
          <def:DocumentRef leafID="LF.acrf">
            <def:PDFPageRef Type="PhysicalRef" PageRefs="1" />
          </def:DocumentRef>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.DM.AGEU" Name="AGEU" SASFieldName="AGEU" DataType="text" Length="5">
        <Description>
          <TranslatedText xml:lang="en">Age Units</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.AGEU" />
        <def:Origin Type="Assigned" Source="Sponsor" />
      </ItemDef>
      <ItemDef OID="IT.DM.SEX" Name="SEX" SASFieldName="SEX" DataType="text" Length="1">
        <Description>
          <TranslatedText xml:lang="en">Sex</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.SEX" />
        <def:Origin Type="Collected" Source="Investigator">
          <def:DocumentRef leafID="LF.acrf">
            <def:PDFPageRef Type="PhysicalRef" PageRefs="1" />
          </def:DocumentRef>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.DM.ARMCD" Name="ARMCD" SASFieldName="ARMCD" DataType="text" Length="5">
        <Description>
          <TranslatedText xml:lang="en">Planned Arm Code</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.ARMCD" />
        <def:Origin Type="Assigned" Source="Sponsor" />
      </ItemDef>
      <ItemDef OID="IT.DM.ARM" Name="ARM" SASFieldName="ARM" DataType="text" Length="13">
        <Description>
          <TranslatedText xml:lang="en">Description of Planned Arm</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.ARM" />
        <def:Origin Type="Assigned" Source="Sponsor" />
      </ItemDef>
      <ItemDef OID="IT.AE.STUDYID" Name="STUDYID" SASFieldName="STUDYID" DataType="text" Length="7">
        <Description>
          <TranslatedText xml:lang="en">Study Identifier</TranslatedText>
        </Description>
        <def:Origin Type="Protocol" Source="Sponsor" />
      </ItemDef>
      <ItemDef OID="IT.AE.DOMAIN" Name="DOMAIN" SASFieldName="DOMAIN" DataType="text" Length="2">
        <Description>
          <TranslatedText xml:lang="en">Domain Abbreviation</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor" />
      </ItemDef>
      <ItemDef OID="IT.AE.USUBJID" Name="USUBJID" SASFieldName="USUBJID" DataType="text" Length="11">
        <Description>
          <TranslatedText xml:lang="en">Unique Subject Identifier</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor" />
      </ItemDef>
      <ItemDef OID="IT.AE.AESEQ" Name="AESEQ" SASFieldName="AESEQ" DataType="integer" Length="1">
        <Description>
          <TranslatedText xml:lang="en">Sequence Number</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor" />
      </ItemDef>
      <ItemDef OID="IT.AE.AETERM" Name="AETERM" SASFieldName="AETERM" DataType="text" Length="17">
        <Description>
          <TranslatedText xml:lang="en">Reported Term for the Adverse Event</TranslatedText>
        </Description>
        <def:Origin Type="Collected" Source="Investigator">
          <def:DocumentRef leafID="LF.acrf">
            <def:PDFPageRef Type="PhysicalRef" PageRefs="2" />
          </def:DocumentRef>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.AE.AEDECOD" Name="AEDECOD" SASFieldName="AEDECOD" DataType="text" Length="18">
        <Description>
          <TranslatedText xml:lang="en">Dictionary-Derived Term</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.MEDDRA" />
        <def:Origin Type="Assigned" Source="Sponsor" />
      </ItemDef>
      <ItemDef OID="IT.AE.AESEV" Name="AESEV" SASFieldName="AESEV" DataType="text" Length="8">
        <Description>
          <TranslatedText xml:lang="en">Severity/Intensity</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.AESEV" />
        <def:Origin Type="Collected" Source="Investigator">
          <def:DocumentRef leafID="LF.acrf">
            <def:PDFPageRef Type="PhysicalRef" PageRefs="2" />
          </def:DocumentRef>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.AE.AESER" Name="AESER" SASFieldName="AESER" DataType="text" Length="1">
        <Description>
          <TranslatedText xml:lang="en">Serious Event</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.NY" />
        <def:Origin Type="Collected" Source="Investigator">
          <def:DocumentRef leafID="LF.acrf">
            <def:PDFPageRef Type="PhysicalRef" PageRefs="2" />
          </def:DocumentRef>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.AE.AESTDTC" Name="AESTDTC" SASFieldName="AESTDTC" DataType="date">
        <Description>
          <TranslatedText xml:lang="en">Start Date/Time of Adverse Event</TranslatedText>
        </Description>
        <def:Origin Type="Collected" Source="Investigator">
          <def:DocumentRef leafID="LF.acrf">
            <def:PDFPageRef Type="PhysicalRef" PageRefs="2" />
          </def:DocumentRef>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.AE.AESTDY" Name="AESTDY" SASFieldName="AESTDY" DataType="integer" Length="2">
        <Description>
          <TranslatedText xml:lang="en">Study Day of Start of Adverse Event</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor" />
      </ItemDef>
      <ItemDef OID="IT.VS.STUDYID" Name="STUDYID" SASFieldName="STUDYID" DataType="text" Length="7">
        <Description>
          <TranslatedText xml:lang="en">Study Identifier</TranslatedText>
        </Description>
        <def:Origin Type="Protocol" Source="Sponsor" />
      </ItemDef>
      <ItemDef OID="IT.VS.DOMAIN" Name="DOMAIN" SASFieldName="DOMAIN" DataType="text" Length="2">
        <Description>
          <TranslatedText xml:lang="en">Domain Abbreviation</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor" />
      </ItemDef>
      <ItemDef OID="IT.VS.USUBJID" Name="USUBJID" SASFieldName="USUBJID" DataType="text" Length="11">
        <Description>
          <TranslatedText xml:lang="en">Unique Subject Identifier</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor" />
      </ItemDef>
      <ItemDef OID="IT.VS.VSSEQ" Name="VSSEQ" SASFieldName="VSSEQ" DataType="integer" Length="1">
        <Description>
          <TranslatedText xml:lang="en">Sequence Number</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor" />
      </ItemDef>
      <ItemDef OID="IT.VS.VSTESTCD" Name="VSTESTCD" SASFieldName="VSTESTCD" DataType="text" Length="6">
        <Description>
          <TranslatedText xml:lang="en">Vital Signs Test Short Name</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.VSTESTCD" />
        <def:Origin Type="Assigned" Source="Sponsor" />
      </ItemDef>
      <ItemDef OID="IT.VS.VSTEST" Name="VSTEST" SASFieldName="VSTEST" DataType="text" Length="23">
        <Description>
          <TranslatedText xml:lang="en">Vital Signs Test Name</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.VSTEST" />
        <def:Origin Type="Assigned" Source="Sponsor" />
      </ItemDef>
      <ItemDef OID="IT.VS.VSORRES" Name="VSORRES" SASFieldName="VSORRES" DataType="text" Length="5">
        <Description>
          <TranslatedText xml:lang="en">Result or Finding in Original Units</TranslatedText>
        </Description>
        <def:Origin Type="Collected" Source="Investigator">
          <def:DocumentRef leafID="LF.acrf">
            <def:PDFPageRef Type="PhysicalRef" PageRefs="3" />
          </def:DocumentRef>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.VS.VSORRESU" Name="VSORRESU" SASFieldName="VSORRESU" DataType="text" Length="4">
        <Description>
          <TranslatedText xml:lang="en">Original Units</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.VSRESU" />
        <def:Origin Type="Collected" Source="Investigator">
          <def:DocumentRef leafID="LF.acrf">
            <def:PDFPageRef Type="PhysicalRef" PageRefs="3" />
          </def:DocumentRef>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.VS.VISITNUM" Name="VISITNUM" SASFieldName="VISITNUM" DataType="integer" Length="1">
        <Description>
          <TranslatedText xml:lang="en">Visit Number</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor" />
      </ItemDef>
      <ItemDef OID="IT.VS.VSDTC" Name="VSDTC" SASFieldName="VSDTC" DataType="date">
        <Description>
          <TranslatedText xml:lang="en">Date/Time of Measurements</TranslatedText>
        </Description>
        <def:Origin Type="Collected" Source="Investigator">
          <def:DocumentRef leafID="LF.acrf">
            <def:PDFPageRef Type="PhysicalRef" PageRefs="3" />
          </def:DocumentRef>
        </def:Origin>
      </ItemDef>
      <CodeList OID="CL.AESEV" Name="Severity" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="MILD" OrderNumber="1">
          <Alias Context="nci:ExtCodeID" Name="C41338" />
        </EnumeratedItem>
        <EnumeratedItem CodedValue="MODERATE" OrderNumber="2">
          <Alias Context="nci:ExtCodeID" Name="C41339" />
        </EnumeratedItem>
        <EnumeratedItem CodedValue="SEVERE" OrderNumber="3">
          <Alias Context="nci:ExtCodeID" Name="C41340" />
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C66769" />
      </CodeList>
      <CodeList OID="CL.AGEU" Name="Age Unit" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="YEARS" OrderNumber="1">
          <Alias Context="nci:ExtCodeID" Name="C29848" />
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C66781" />
      </CodeList>
      <CodeList OID="CL.ARM" Name="Planned Arm" DataType="text" def:IsNonStandard="Yes">
        <EnumeratedItem CodedValue="Placebo" OrderNumber="1" />
        <EnumeratedItem CodedValue="Lumavex 10 mg" OrderNumber="2" />
      </CodeList>
      <CodeList OID="CL.ARMCD" Name="Planned Arm Code" DataType="text" def:IsNonStandard="Yes">
        <CodeListItem CodedValue="PBO" OrderNumber="1">
          <Decode>
            <TranslatedText xml:lang="en">Placebo</TranslatedText>
          </Decode>
        </CodeListItem>
        <CodeListItem CodedValue="LUM10" OrderNumber="2">
          <Decode>
            <TranslatedText xml:lang="en">Lumavex 10 mg</TranslatedText>
          </Decode>
        </CodeListItem>
      </CodeList>
      <CodeList OID="CL.MEDDRA" Name="MedDRA" DataType="text">
        <ExternalCodeList Dictionary="MedDRA" Version="28.0" />
      </CodeList>
      <CodeList OID="CL.NY" Name="No Yes Response" DataType="text" def:StandardOID="STD.CT">
        <CodeListItem CodedValue="N" OrderNumber="1">
          <Decode>
            <TranslatedText xml:lang="en">No</TranslatedText>
          </Decode>
          <Alias Context="nci:ExtCodeID" Name="C49487" />
        </CodeListItem>
        <CodeListItem CodedValue="Y" OrderNumber="2">
          <Decode>
            <TranslatedText xml:lang="en">Yes</TranslatedText>
          </Decode>
          <Alias Context="nci:ExtCodeID" Name="C49488" />
        </CodeListItem>
        <Alias Context="nci:ExtCodeID" Name="C66742" />
      </CodeList>
      <CodeList OID="CL.SEX" Name="Sex" DataType="text" def:StandardOID="STD.CT">
        <CodeListItem CodedValue="F" OrderNumber="1">
          <Decode>
            <TranslatedText xml:lang="en">Female</TranslatedText>
          </Decode>
          <Alias Context="nci:ExtCodeID" Name="C16576" />
        </CodeListItem>
        <CodeListItem CodedValue="M" OrderNumber="2">
          <Decode>
            <TranslatedText xml:lang="en">Male</TranslatedText>
          </Decode>
          <Alias Context="nci:ExtCodeID" Name="C20197" />
        </CodeListItem>
        <Alias Context="nci:ExtCodeID" Name="C66731" />
      </CodeList>
      <CodeList OID="CL.TSPARM" Name="Trial Summary Parameter Test Name" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="Study Start Date" OrderNumber="1">
          <Alias Context="nci:ExtCodeID" Name="C69208" />
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Trial Title" OrderNumber="2">
          <Alias Context="nci:ExtCodeID" Name="C49802" />
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C67152" />
      </CodeList>
      <CodeList OID="CL.TSPARMCD" Name="Trial Summary Parameter Test Code" DataType="text" def:StandardOID="STD.CT">
        <CodeListItem CodedValue="SSTDTC" OrderNumber="1">
          <Decode>
            <TranslatedText xml:lang="en">Study Start Date</TranslatedText>
          </Decode>
          <Alias Context="nci:ExtCodeID" Name="C69208" />
        </CodeListItem>
        <CodeListItem CodedValue="TITLE" OrderNumber="2">
          <Decode>
            <TranslatedText xml:lang="en">Trial Title</TranslatedText>
          </Decode>
          <Alias Context="nci:ExtCodeID" Name="C49802" />
        </CodeListItem>
        <Alias Context="nci:ExtCodeID" Name="C66738" />
      </CodeList>
      <CodeList OID="CL.VSRESU" Name="Units for Vital Signs Results" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="cm" OrderNumber="1">
          <Alias Context="nci:ExtCodeID" Name="C49668" />
        </EnumeratedItem>
        <EnumeratedItem CodedValue="kg" OrderNumber="2">
          <Alias Context="nci:ExtCodeID" Name="C28252" />
        </EnumeratedItem>
        <EnumeratedItem CodedValue="mmHg" OrderNumber="3">
          <Alias Context="nci:ExtCodeID" Name="C49670" />
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C66770" />
      </CodeList>
      <CodeList OID="CL.VSTEST" Name="Vital Signs Test Name" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="Height" OrderNumber="1">
          <Alias Context="nci:ExtCodeID" Name="C25347" />
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Systolic Blood Pressure" OrderNumber="2">
          <Alias Context="nci:ExtCodeID" Name="C25298" />
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Weight" OrderNumber="3">
          <Alias Context="nci:ExtCodeID" Name="C25208" />
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C67153" />
      </CodeList>
      <CodeList OID="CL.VSTESTCD" Name="Vital Signs Test Code" DataType="text" def:StandardOID="STD.CT">
        <CodeListItem CodedValue="HEIGHT" OrderNumber="1">
          <Decode>
            <TranslatedText xml:lang="en">Height</TranslatedText>
          </Decode>
          <Alias Context="nci:ExtCodeID" Name="C25347" />
        </CodeListItem>
        <CodeListItem CodedValue="SYSBP" OrderNumber="2">
          <Decode>
            <TranslatedText xml:lang="en">Systolic Blood Pressure</TranslatedText>
          </Decode>
          <Alias Context="nci:ExtCodeID" Name="C25298" />
        </CodeListItem>
        <CodeListItem CodedValue="WEIGHT" OrderNumber="3">
          <Decode>
            <TranslatedText xml:lang="en">Weight</TranslatedText>
          </Decode>
          <Alias Context="nci:ExtCodeID" Name="C25208" />
        </CodeListItem>
        <Alias Context="nci:ExtCodeID" Name="C66741" />
      </CodeList>
      <MethodDef OID="MT.TSSEQ" Name="Derivation of TSSEQ" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">Counts each parameter's rows from 1.</TranslatedText>
        </Description>
      </MethodDef>
      <MethodDef OID="MT.USUBJID" Name="Derivation of USUBJID" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">STUDYID and SUBJID, joined by a hyphen.</TranslatedText>
        </Description>
      </MethodDef>
      <MethodDef OID="MT.RFSTDTC" Name="Derivation of RFSTDTC" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">The date of the first dose.</TranslatedText>
        </Description>
      </MethodDef>
      <MethodDef OID="MT.AESEQ" Name="Derivation of AESEQ" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">Counts each subject's rows from 1, in the order of the keys.</TranslatedText>
        </Description>
      </MethodDef>
      <MethodDef OID="MT.AESTDY" Name="Derivation of AESTDY" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">AESTDTC - DM.RFSTDTC, plus 1 unless negative.</TranslatedText>
        </Description>
      </MethodDef>
      <def:leaf ID="LF.acrf" xlink:href="acrf.pdf">
        <def:title>Annotated Case Report Form</def:title>
      </def:leaf>
    </MetaDataVersion>
  </Study>
</ODM>
