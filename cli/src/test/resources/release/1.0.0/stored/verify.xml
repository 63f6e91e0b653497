<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="pivotlp verify" tests="7" failures="0" errors="1" time="0.019">
  <testsuite name="pivotlp verify" tests="7" failures="0" errors="1" time="0.019" skipped="0">
    <testcase classname="pivotlp.verify" name="inputs/broken.mps" time="0.000"><error type="READ_ERROR" message="line 4: expected a row type (N, L, G or E), found &#39;Z&#39;">line 4: expected a row type (N, L, G or E), found &#39;Z&#39;</error></testcase>
    <testcase classname="pivotlp.verify" name="inputs/course.txt (1.1) [auto]" time="0.001"></testcase>
    <testcase classname="pivotlp.verify" name="inputs/course.txt (1.2) [auto]" time="0.000"></testcase>
    <testcase classname="pivotlp.verify" name="inputs/features.mps (features) [auto]" time="0.001"></testcase>
    <testcase classname="pivotlp.verify" name="inputs/infeasible.lp [auto]" time="0.001"></testcase>
    <testcase classname="pivotlp.verify" name="inputs/plants.lp [auto]" time="0.001"></testcase>
    <testcase classname="pivotlp.verify" name="inputs/unbounded.lp [auto]" time="0.016"></testcase>
  </testsuite>
</testsuites>
