<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="pivotlp verify" tests="3" failures="1" errors="1" time="0.001">
  <testsuite name="pivotlp verify" tests="3" failures="1" errors="1" time="0.001" skipped="0">
    <testcase classname="pivotlp.verify" name="inputs/absent.lp" time="0.000"><error type="READ_ERROR" message="no such file or folder">no such file or folder</error></testcase>
    <testcase classname="pivotlp.verify" name="inputs/published/broken.mps" time="0.000"><system-out>line 4: expected a row type (N, L, G or E), found &#39;Z&#39;</system-out></testcase>
    <testcase classname="pivotlp.verify" name="inputs/published/plants.lp [auto]" time="0.001"><failure type="UNEXPECTED" message="OPTIMAL 36.0, but the published answer is OPTIMAL 35.0; the exact proof gives OPTIMAL 36.0, so pivotlp is right and glop is right">OPTIMAL 36.0, but the published answer is OPTIMAL 35.0; the exact proof gives OPTIMAL 36.0, so pivotlp is right and glop is right</failure></testcase>
  </testsuite>
</testsuites>
