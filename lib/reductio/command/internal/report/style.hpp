#pragma once

#include <string_view>

namespace reductio::cli {

/// The number of classes `m0`, `m1`, ... that colour machines.
inline constexpr int machine_colours = 8;

inline constexpr std::string_view style_sheet = R"css(
:root { color-scheme: light dark; --page: #f4f5f7; --card: #fff; --ink: #1b2330; --soft: #596475;
  --line: #dfe3e9; --value: #2563c9; --bound: #0d8a6a; }
@media screen and (prefers-color-scheme: dark) { :root { --page: #12161d; --card: #1b212b;
  --ink: #e7ebf1; --soft: #9ba7b8; --line: #323b49; --value: #6fa4ff; --bound: #3fcaa3; } }
.m0 { --m: #3b78d8 } .m1 { --m: #e8962e } .m2 { --m: #2fa58a } .m3 { --m: #c85c93 }
.m4 { --m: #8468cf } .m5 { --m: #58b4dc } .m6 { --m: #d4593d } .m7 { --m: #8d9a3a }
* { box-sizing: border-box; print-color-adjust: exact }
body { margin: 0 auto; padding: 28px 20px; max-width: 1080px; background: var(--page);
  color: var(--ink); font: 15px/1.5 system-ui, "Segoe UI", "Liberation Sans", sans-serif;
  font-variant-numeric: tabular-nums }
h1 { margin: 0; font-size: 26px; line-height: 1.25; overflow-wrap: anywhere }
h2 { margin: 0; font-size: 17px }
h3 { margin: 0 0 8px; font-size: 15px }
p { margin: 0 0 10px }
header { margin-bottom: 16px }
.aside, footer, th, dt, small { color: var(--soft); font-size: 13px; font-weight: normal }
section { min-width: 0; padding: 16px 20px; margin-bottom: 14px; background: var(--card);
  border: 1px solid var(--line); border-radius: 10px; break-inside: avoid }
section > :last-child { margin-bottom: 0 }
.pair { display: grid; gap: 0 14px;
  grid-template-columns: repeat(auto-fit, minmax(min(420px, 100%), 1fr)) }
dl { display: flex; flex-wrap: wrap; gap: 8px 48px; margin: 0 0 12px }
dd { margin: 0; font-size: 28px; font-weight: 650; line-height: 1.2; overflow-wrap: anywhere }
dd.value { color: var(--value) } dd.bound { color: var(--bound) }
.scroll { overflow-x: auto; margin-bottom: 10px }
table { width: 100%; border-collapse: collapse; font-size: 14px }
th, td { padding: 5px 14px 5px 0; text-align: left; border-top: 1px solid var(--line) }
th { border: 0; white-space: nowrap } tr > :last-child { padding-right: 0 }
.number { text-align: right; white-space: nowrap }
.name { min-width: 7em; overflow-wrap: anywhere }
.wide { width: 60%; min-width: 200px }
code { font: 13px ui-monospace, Menlo, Consolas, "Liberation Mono", monospace }
.bar { display: flex; align-items: center; gap: 6px; font-size: 11px; line-height: 13px;
  color: var(--soft); white-space: nowrap }
.bar i { flex: none; height: 9px; min-width: 1px; border-radius: 2px; background: var(--m) }
.lanes { width: 88%; min-width: 300px } .lane { position: relative; height: 28px }
.lane i { position: absolute; height: 100%; min-width: 1px; overflow: hidden; white-space: nowrap;
  font: 11px/14px sans-serif; color: #fff; background: var(--m); text-indent: 3px;
  border-radius: 3px; outline: 1px solid var(--card) }
.lane i:hover { min-width: max-content; z-index: 1 }
.lane small { display: block; font: inherit; color: inherit }
.shares { display: grid; gap: 14px 20px;
  grid-template-columns: repeat(auto-fit, minmax(min(300px, 100%), 1fr)) }
.share { padding-top: 8px; border-top: 3px solid var(--m) }
.names { display: flex; flex-wrap: wrap; gap: 4px; margin: 0; padding: 0; list-style: none }
.names li { padding: 1px 8px; border-radius: 5px; background: var(--page); font-size: 13px;
  overflow-wrap: anywhere }
.names .aside { background: none }
summary { margin: 6px 0; color: var(--soft); font-size: 13px; cursor: pointer }
svg { display: block; width: 100%; max-width: 620px }
svg text { fill: var(--soft); font-size: 12px }
svg .middle { text-anchor: middle } svg .end { text-anchor: end }
svg .grid { stroke: var(--line) } svg .axis { stroke: var(--soft) }
svg rect { fill: var(--value) } svg .gap { fill: var(--value); opacity: .1 }
svg .value { stroke: var(--value); stroke-width: 2; fill: none }
svg .bound { stroke: var(--bound); stroke-width: 2; fill: none; stroke-dasharray: 6 3 }
svg circle.value { fill: var(--value) } svg circle.bound { fill: var(--bound); stroke: none }
@media print { body { background: none; padding: 0 } }
)css";

}  // namespace reductio::cli
