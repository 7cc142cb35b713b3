<?xml version="1.0" encoding="utf-8"?>
<testsuite name="shop">
  <testcase classname="cart" name="test_empty" time="1.13"/>
  <testcase classname="cart" name="test_large" time="6.45"/>
  <testcase classname="cart" name="test_unicode" time="0.32"/>
  <testcase classname="cart" name="test_retry" time="5.57"/>
  <testcase classname="billing" name="test_empty" time="1.99"/>
  <testcase classname="billing" name="test_large" time="0.50"/>
  <testcase classname="billing" name="test_unicode" time="2.84"/>
  <testcase classname="billing" name="test_retry" time="1.01"/>
</testsuite>
