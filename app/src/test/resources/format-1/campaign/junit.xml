<?xml version="1.0" encoding="UTF-8"?>
<testsuite name="chaos.line" tests="3" failures="1" errors="0" skipped="0" time="21.066">
  <properties><property name="interrupted" value="false"/></properties>
  <testcase classname="chaos.line" name="run 1" time="5.391"></testcase>
  <testcase classname="chaos.line" name="run 2" time="5.485"></testcase>
  <testcase classname="chaos.line" name="run 3" time="10.19"><failure type="violation" message="safety violation at 0:04:44: overspeed, H-T2 (track: H:down)">Seed 333097703, with:
train-stall from 0:01:42 for 10.5 s (train: H-T2)
train-stall from 0:01:42 for 8.3 s (train: H-T2)
train-stall from 0:01:43 for 0.7 s (train: H-T2)
brake-loss from 0:02:17 for 1.3 s (train: H-T2, share: 21%)
brake-loss from 0:02:18 for 9.5 s (train: H-T2, share: 99%)
brake-loss from 0:02:18 for 1.6 s (train: H-T2, share: 44%)
brake-loss from 0:03:46 for 125.1 s (train: H-T6, share: 100%)
brake-loss from 0:04:00 for 238.7 s (train: H-T4, share: 89%)
brake-loss from 0:04:33 for 171.4 s (train: H-T2, share: 83%)</failure></testcase>
</testsuite>
