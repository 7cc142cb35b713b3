<s><numFmt numFmtId='170' formatCode='[h]:mm\ &quot;h&quot;'/><cellXfs><xf/><xf numFmtId='170'/></cellXfs></s>
