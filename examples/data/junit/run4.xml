<?xml version="1.0" encoding="utf-8"?>
<testsuite name="shop">
  <testcase classname="cart" name="test_empty" time="1.00"/>
  <testcase classname="cart" name="test_large" time="5.64"/>
  <testcase classname="cart" name="test_unicode" time="0.31"/>
  <testcase classname="cart" name="test_retry" time="5.66"/>
  <testcase classname="search" name="test_empty" time="2.93"/>
  <testcase classname="search" name="test_large" time="0.37"/>
  <testcase classname="search" name="test_unicode" time="10.12"/>
  <testcase classname="search" name="test_retry" time="1.48"/>
</testsuite>
