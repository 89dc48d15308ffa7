<?xml version="1.0" encoding="UTF-8"?>
<?xml-stylesheet type="text/xsl" href="define.xsl"?>
<ODM xmlns="http://www.cdisc.org/ns/odm/v1.3" xmlns:def="http://www.cdisc.org/ns/def/v2.1" xmlns:xlink="http://www.w3.org/1999/xlink" FileType="Snapshot" FileOID="DEF.LUM-201.ADaM" ODMVersion="1.3.2" CreationDateTime="2025-06-30T09:00:00" def:Context="Submission">
  <Study OID="ST.LUM-201">
    <GlobalVariables>
      <StudyName>LUM-201</StudyName>
      <StudyDescription>A made-up study of Lumavex against placebo in high blood pressure</StudyDescription>
      <ProtocolName>LUM-201</ProtocolName>
    </GlobalVariables>
    <MetaDataVersion OID="MDV.ADaM" Name="LUM-201 ADaM datasets" def:DefineVersion="2.1.0">
      <def:Standards>
        <def:Standard OID="STD.IG" Name="ADaMIG" Type="IG" Version="1.3" Status="Final" />
        <def:Standard OID="STD.CT" Name="CDISC/NCI" Type="CT" PublishingSet="SDTM" Version="2025-03-28" Status="Final" />
      </def:Standards>
      <ItemGroupDef OID="IG.ADSL" Name="ADSL" SASDatasetName="ADSL" Purpose="Analysis" Repeating="No" IsReferenceData="No" def:Structure="One record per subject" def:StandardOID="STD.IG" def:ArchiveLocationID="LF.ADSL">
        <Description>
          <TranslatedText xml:lang="en">Subject-Level Analysis Dataset</TranslatedText>
        </Description>
        <ItemRef ItemOID="IT.ADSL.STUDYID" OrderNumber="1" Mandatory="Yes" KeySequence="1" />
        <ItemRef ItemOID="IT.ADSL.USUBJID" OrderNumber="2" Mandatory="Yes" KeySequence="2" />
        <ItemRef ItemOID="IT.ADSL.SUBJID" OrderNumber="3" Mandatory="No" />
        <ItemRef ItemOID="IT.ADSL.AGE" OrderNumber="4" Mandatory="No" />
        <ItemRef ItemOID="IT.ADSL.AGEU" OrderNumber="5" Mandatory="No" />
        <ItemRef ItemOID="IT.ADSL.SEX" OrderNumber="6" Mandatory="No" />
        <ItemRef ItemOID="IT.ADSL.ARM" OrderNumber="7" Mandatory="No" />
        <ItemRef ItemOID="IT.ADSL.TRT01P" OrderNumber="8" Mandatory="No" />
        <ItemRef ItemOID="IT.ADSL.TRTSDT" OrderNumber="9" Mandatory="No" MethodOID="MT.TRTSDT" />
        <ItemRef ItemOID="IT.ADSL.SAFFL" OrderNumber="10" Mandatory="No" MethodOID="MT.SAFFL" />
        <def:Class Name="SUBJECT LEVEL ANALYSIS DATASET" />
        <def:leaf ID="LF.ADSL" xlink:href="adsl.xpt">
          <def:title>adsl.xpt</def:title>
        </def:leaf>
      </ItemGroupDef>
      <ItemGroupDef OID="IG.ADVS" Name="ADVS" SASDatasetName="ADVS" Purpose="Analysis" Repeating="Yes" IsReferenceData="No" def:Structure="One record per parameter per visit per subject" def:StandardOID="STD.IG" def:ArchiveLocationID="LF.ADVS">
        <Description>
          <TranslatedText xml:lang="en">Vital Signs Analysis Dataset</TranslatedText>
        </Description>
        <ItemRef ItemOID="IT.ADVS.STUDYID" OrderNumber="1" Mandatory="Yes" KeySequence="1" />
        <ItemRef ItemOID="IT.ADVS.USUBJID" OrderNumber="2" Mandatory="Yes" KeySequence="2" />
        <ItemRef ItemOID="IT.ADVS.VISITNUM" OrderNumber="3" Mandatory="Yes" KeySequence="4" />
        <ItemRef ItemOID="IT.ADVS.TRTP" OrderNumber="4" Mandatory="No" />
        <ItemRef ItemOID="IT.ADVS.PARAMCD" OrderNumber="5" Mandatory="Yes" KeySequence="3" />
        <ItemRef ItemOID="IT.ADVS.PARAM" OrderNumber="6" Mandatory="No" />
        <ItemRef ItemOID="IT.ADVS.AVAL" OrderNumber="7" Mandatory="No" MethodOID="MT.AVAL" />
        <ItemRef ItemOID="IT.ADVS.BASE" OrderNumber="8" Mandatory="No" MethodOID="MT.BASE" />
        <ItemRef ItemOID="IT.ADVS.CHG" OrderNumber="9" Mandatory="No" MethodOID="MT.CHG" />
        <def:Class Name="BASIC DATA STRUCTURE" />
        <def:leaf ID="LF.ADVS" xlink:href="advs.xpt">
          <def:title>advs.xpt</def:title>
        </def:leaf>
      </ItemGroupDef>
      <ItemDef OID="IT.ADSL.STUDYID" Name="STUDYID" SASFieldName="STUDYID" DataType="text" Length="7">
        <Description>
          <TranslatedText xml:lang="en">Study Identifier</TranslatedText>
        </Description>
        <def:Origin Type="Predecessor">
          <Description>
            <TranslatedText xml:lang="en">DM.STUDYID</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.ADSL.USUBJID" Name="USUBJID" SASFieldName="USUBJID" DataType="text" Length="11">
        <Description>
          <TranslatedText xml:lang="en">Unique Subject Identifier</TranslatedText>
        </Description>
        <def:Origin Type="Predecessor">
          <Description>
            <TranslatedText xml:lang="en">DM.USUBJID</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.ADSL.SUBJID" Name="SUBJID" SASFieldName="SUBJID" DataType="text" Length="3">
        <Description>
          <TranslatedText xml:lang="en">Subject Identifier for the Study</TranslatedText>
        </Description>
        <def:Origin Type="Predecessor">
          <Description>
            <TranslatedText xml:lang="en">DM.SUBJID</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.ADSL.AGE" Name="AGE" SASFieldName="AGE" DataType="integer" Length="2">
        <Description>
          <TranslatedText xml:lang="en">Age</TranslatedText>
        </Description>
        <def:Origin Type="Predecessor">
          <Description>
            <TranslatedText xml:lang="en">DM.AGE</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.ADSL.AGEU" Name="AGEU" SASFieldName="AGEU" DataType="text" Length="5">
        <Description>
          <TranslatedText xml:lang="en">Age Units</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.AGEU" />
        <def:Origin Type="Predecessor">
          <Description>
            <TranslatedText xml:lang="en">DM.AGEU</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.ADSL.SEX" Name="SEX" SASFieldName="SEX" DataType="text" Length="1">
        <Description>
          <TranslatedText xml:lang="en">Sex</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.SEX" />
        <def:Origin Type="Predecessor">
          <Description>
            <TranslatedText xml:lang="en">DM.SEX</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.ADSL.ARM" Name="ARM" SASFieldName="ARM" DataType="text" Length="13">
        <Description>
          <TranslatedText xml:lang="en">Description of Planned Arm</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.ARM" />
        <def:Origin Type="Predecessor">
          <Description>
            <TranslatedText xml:lang="en">DM.ARM</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.ADSL.TRT01P" Name="TRT01P" SASFieldName="TRT01P" DataType="text" Length="13">
        <Description>
          <TranslatedText xml:lang="en">Planned Treatment for Period 01</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.ARM" />
        <def:Origin Type="Predecessor">
          <Description>
            <TranslatedText xml:lang="en">DM.ARM</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.ADSL.TRTSDT" Name="TRTSDT" SASFieldName="TRTSDT" DataType="integer" Length="5" def:DisplayFormat="DATE9.">
        <Description>
          <TranslatedText xml:lang="en">Date of First Exposure to Treatment</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor" />
      </ItemDef>
      <ItemDef OID="IT.ADSL.SAFFL" Name="SAFFL" SASFieldName="SAFFL" DataType="text" Length="1">
        <Description>
          <TranslatedText xml:lang="en">Safety Population Flag</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.NY" />
        <def:Origin Type="Derived" Source="Sponsor" />
      </ItemDef>
      <ItemDef OID="IT.ADVS.STUDYID" Name="STUDYID" SASFieldName="STUDYID" DataType="text" Length="7">
        <Description>
          <TranslatedText xml:lang="en">Study Identifier</TranslatedText>
        </Description>
        <def:Origin Type="Predecessor">
          <Description>
            <TranslatedText xml:lang="en">VS.STUDYID</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.ADVS.USUBJID" Name="USUBJID" SASFieldName="USUBJID" DataType="text" Length="11">
        <Description>
          <TranslatedText xml:lang="en">Unique Subject Identifier</TranslatedText>
        </Description>
        <def:Origin Type="Predecessor">
          <Description>
            <TranslatedText xml:lang="en">VS.USUBJID</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.ADVS.VISITNUM" Name="VISITNUM" SASFieldName="VISITNUM" DataType="integer" Length="1">
        <Description>
          <TranslatedText xml:lang="en">Visit Number</TranslatedText>
        </Description>
        <def:Origin Type="Predecessor">
          <Description>
            <TranslatedText xml:lang="en">VS.VISITNUM</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.ADVS.TRTP" Name="TRTP" SASFieldName="TRTP" DataType="text" Length="13">
        <Description>
          <TranslatedText xml:lang="en">Planned Treatment</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.ARM" />
        <def:Origin Type="Predecessor">
          <Description>
            <TranslatedText xml:lang="en">ADSL.TRT01P</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.ADVS.PARAMCD" Name="PARAMCD" SASFieldName="PARAMCD" DataType="text" Length="5">
        <Description>
          <TranslatedText xml:lang="en">Parameter Code</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.PARAMCD" />
        <def:Origin Type="Assigned" Source="Sponsor" />
      </ItemDef>
      <ItemDef OID="IT.ADVS.PARAM" Name="PARAM" SASFieldName="PARAM" DataType="text" Length="30">
        <Description>
          <TranslatedText xml:lang="en">Parameter</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor" />
      </ItemDef>
      <ItemDef OID="IT.ADVS.AVAL" Name="AVAL" SASFieldName="AVAL" DataType="integer" Length="3">
        <Description>
          <TranslatedText xml:lang="en">Analysis Value</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor" />
      </ItemDef>
      <ItemDef OID="IT.ADVS.BASE" Name="BASE" SASFieldName="BASE" DataType="integer" Length="3">
        <Description>
          <TranslatedText xml:lang="en">Baseline Value</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor" />
      </ItemDef>
      <ItemDef OID="IT.ADVS.CHG" Name="CHG" SASFieldName="CHG" DataType="integer" Length="3">
        <Description>
          <TranslatedText xml:lang="en">Change from Baseline</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor" />
      </ItemDef>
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
      <CodeList OID="CL.PARAMCD" Name="Parameter Code" DataType="text" def:IsNonStandard="Yes">
        <CodeListItem CodedValue="SYSBP" OrderNumber="1">
          <Decode>
            <TranslatedText xml:lang="en">Systolic Blood Pressure (mmHg)</TranslatedText>
          </Decode>
        </CodeListItem>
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
      <MethodDef OID="MT.TRTSDT" Name="Derivation of TRTSDT" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">DM.RFSTDTC as a SAS date.</TranslatedText>
        </Description>
      </MethodDef>
      <MethodDef OID="MT.SAFFL" Name="Derivation of SAFFL" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">Y if TRTSDT is not missing, else N.</TranslatedText>
        </Description>
      </MethodDef>
      <MethodDef OID="MT.AVAL" Name="Derivation of AVAL" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">VS.VSORRES as a number, where VS.VSTESTCD is SYSBP.</TranslatedText>
        </Description>
      </MethodDef>
      <MethodDef OID="MT.BASE" Name="Derivation of BASE" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">The subject's AVAL at visit 1.</TranslatedText>
        </Description>
      </MethodDef>
      <MethodDef OID="MT.CHG" Name="Derivation of CHG" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">AVAL - BASE, after visit 1.</TranslatedText>
        </Description>
      </MethodDef>
    </MetaDataVersion>
  </Study>
</ODM>
