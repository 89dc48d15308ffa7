# In the order in which the rules are listed.
catalogue_files = \
	rules/xml.json \
	rules/schema.json \
	rules/header.json \
	rules/standard.json \
	rules/ref.json \
	rules/oid.json \
	rules/unused.json \
	rules/leaf.json \
	rules/key.json \
	rules/order.json \
	rules/vlm.json \
	rules/where.json \
	rules/dataset.json \
	rules/item.json \
	rules/transport.json \
	rules/origin.json \
	rules/method.json \
	rules/text.json \
	rules/codelist.json \
	rules/arm.json \
	rules/adam.json \
	rules/sdtm.json \
	rules/file.json \
	rules/data.json \
	rules/ct.json \
	rules/study.json \
	rules/agency.json \
	rules/data/agencies.json \
	rules/data/study.json \
	rules/data/prose.json \
	rules/data/variables.json \
	rules/data/checklist.json \
	rules/data/conventions.json \
	rules/data/define-xml.json \
	rules/data/standards.json \
	rules/data/terminology.json
