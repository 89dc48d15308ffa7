embedded_files += \
	schemas/common/arm.xsd \
	schemas/common/def-2.xsd \
	schemas/common/odm-1.3.xsd \
	schemas/common/odm.xsd \
	schemas/common/xlink.xsd \
	schemas/common/xml.xsd \
	schemas/define-1.0/def.xsd \
	schemas/define-1.0/define.xsd \
	schemas/define-2.0/def.xsd \
	schemas/define-2.0/define.xsd \
	schemas/define-2.1/def.xsd \
	schemas/define-2.1/define.xsd
