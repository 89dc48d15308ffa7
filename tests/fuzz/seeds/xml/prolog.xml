<?xml version="1.0" encoding="Shift_JIS"?>
<!DOCTYPE a [<!ENTITY e "x">]><a xmlns:b="c" b:d='年&e;'><![CDATA[x]]><!-- y --><e/>&#65;</a>