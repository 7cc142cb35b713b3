<?xml version="1.0" encoding="utf-8"?>
<testsuite name="shop">
  <testcase classname="cart" name="test_empty" time="1.01"/>
  <testcase classname="cart" name="test_large" time="6.36"/>
  <testcase classname="cart" name="test_unicode" time="0.32"/>
  <testcase classname="cart" name="test_retry" time="6.61"/>
  <testcase classname="search" name="test_empty" time="2.88"/>
  <testcase classname="search" name="test_large" time="0.36"/>
  <testcase classname="search" name="test_unicode" time="9.75"/>
  <testcase classname="search" name="test_retry" time="1.40"/>
  <testcase classname="billing" name="test_empty" time="1.97"/>
  <testcase classname="billing" name="test_large" time="0.45"/>
  <testcase classname="billing" name="test_unicode" time="2.82"/>
  <testcase classname="billing" name="test_retry" time="1.04"/>
</testsuite>
