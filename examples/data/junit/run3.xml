<?xml version="1.0" encoding="utf-8"?>
<testsuite name="shop">
  <testcase classname="search" name="test_empty" time="2.77"/>
  <testcase classname="search" name="test_large" time="0.33"/>
  <testcase classname="search" name="test_unicode" time="9.65"/>
  <testcase classname="search" name="test_retry" time="1.42"/>
</testsuite>
