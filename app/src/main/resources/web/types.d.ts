// The shapes of what the Java side sends. Only the type checker reads this.

type Point = [number, number];
type Content = Node | string | null;

interface Station {
  name: string;
  title: string;
  at_m?: number;
  lat?: number;
  lon?: number;
}

interface Route {
  end_m: number;
  stops: [station: number, atM: number][];
  limits: [fromM: number, speedMs: number][];
  two_way: Point[];
  access_points: [name: string, atM: number][];
  lineside: [name: string, atM: number, kind: string][];
  zones: [name: string, fromM: number, toM: number][];
  switches: [name: string, atM: number, lie: string, facing: boolean][];
}

interface Line {
  name: string;
  title: string;
  has_positions: boolean;
  routes: number[];
}

interface Layout {
  lines: Line[];
  stations: Station[];
  routes: Record<number, Route>;
  train_length_m: number;
  service_brake_ms2: number;
  radio_timeout_s: number;
}

interface Marks {
  entities: string[];
  stretches: Record<number, Point[]>;
  speed_ms: number | null;
}

interface LogEvent {
  closed_s?: number;
  time_s: number;
  entity: string;
  type: string;
  cause: string;
  chain?: string[];
  track?: string;
  position_m?: number;
  speed_ms?: number;
  other?: string;
  reason?: string;
  brake_s?: number;
  own_delay_s?: number;
  trains_held?: number;
  passed_on_s?: number;
}

interface Delay {
  mean: number;
  p95: number;
  max: number;
}

interface Summary {
  crossings: { closures: number; each: { name: string; closures: number; closed_s: number; longest_s: number }[] };
  digest: string;
  simulated_s: number;
  trains: { peak: number };
  service: { trips_completed: number; trips_overdue: number; delay_s: Delay };
  safety: { violations: number; emergency_brakes: number; min_gap_m: number | null; disabled: string[] };
  radio: { telegrams: number; telegrams_lost: number; handovers: number };
  platform: {
    wall_s: number;
    entities_by_node: Record<string, number>;
    aeron_bytes: { ipc: number; udp: number };
    recoveries: number;
    longest_stall_s: number;
    checkpoint_s: number;
    cycles: number;
    late_cycles: number;
  };
}

interface RunFault {
  type: string;
  words: string;
  start_s: number;
  end_s: number;
  felt: boolean;
  marks: Marks | null;
}

interface RunData {
  name: string;
  verdict: string;
  good: boolean;
  network: string;
  seed: string;
  standing: string[];
  unmet: string[];
  summary: Summary;
  faults: RunFault[];
  fault_count: number;
  events: string[];
  trains: Record<number, [name: string, line: number]>;
  layout: Layout;
  readings: string;
  readings_cut: boolean;
  reading_period_s: number;
  calls: string;
  receptions: Record<string, [frames: number, lost: Record<string, number>]>;
  delay_bin_s: number;
  delays: (Delay & { time_s: number })[];
  line_delays: Delay[];
  cluster: { progress: Point[]; checkpoints: number; notices: { wall_s: number; time_s: number; words: string }[] };
}

interface Fix {
  timeS: number;
  route: number;
  frontM: number;
}

interface Reading extends Fix {
  speedMs: number;
  interventionMs: number;
  ageS: number;
  radios: { accessPoint: number; signalDbm: number }[];
}

interface TrainHistory {
  name: string;
  line: number;
  readings: Reading[];
  fixes: Fix[];
}

interface FailedRun {
  run: number;
  kind: string;
  message: string;
  faults: number;
  scenario: string | null;
}

interface CampaignData {
  name: string;
  seed: string;
  minimal_faults: string[];
  failure_percent: [runs: number, share: number, low: number, high: number][];
  campaign: {
    interrupted: boolean;
    runs: number;
    runs_planned: number;
    failures: number;
    simulated_s: number;
    disabled: string[];
    failed_runs: FailedRun[];
    minimal: FailedRun | null;
    reached: Record<string, Record<string, number>>;
  };
}

interface Interval {
  estimate: number | null;
  low: number | null;
  high: number | null;
}

interface Combination {
  values: Record<string, string>;
  runs: number;
  outcomes: Record<string, number>;
  train_hours: number;
  emergency_brakes: number;
  brakes_per_1000_train_hours: Interval;
  mean_delay_s: Interval;
}

interface SweepData {
  name: string;
  sweep: { interrupted: boolean; runs: number; runs_planned: number; combinations: Combination[] };
}

interface LiveTrain {
  name: string;
  line: string;
  mode: string;
  track: string;
  position_m: number | null;
  speed_ms: number;
  authority_m: number | null;
  authority_age_s: number;
  route: number;
  front_m: number | null;
}

interface TrainDetail extends LiveTrain {
  on_line: boolean;
  limit_ms: number;
  obstacle: string;
  zone: string;
  radios: { access_point: string; signal_dbm: number | null; handing_over: boolean }[];
  telegrams: { time_s: number; direction: string; peer: string | null; content: string; verdict: string | null }[];
}

interface LiveFault {
  index: number;
  type: string;
  target: string;
  words: string;
  start_s: number;
  end_s: number | null;
  active: boolean;
  marks?: Marks;
}

interface LiveState {
  name: string;
  time_s: number;
  duration_s: number;
  verdict: string | null;
  paused: boolean;
  speed: number | "max";
  trains: LiveTrain[];
  switches: Record<string, string>;
  lineside: Record<string, string>;
  faults: LiveFault[];
  nodes: { name: string; up: boolean; entities: number; load: number | null }[];
  late_cycles: number;
  recoveries: number;
}

interface LiveLayout extends Layout {
  fault_targets: Record<string, string[]>;
}

interface Alarm extends LogEvent {
  id: number;
  severity: string;
}

/** What has been clicked. `kind` is the key by which a fault names it. */
interface Chosen {
  kind: "train" | "zone" | "access_point" | "station" | "switch" | "crossing";
  name: string;
}

interface HeadwayVerdict {
  headway_s: number;
  place: string;
  distance_m: number;
}

interface HeadwayFinding extends HeadwayVerdict {
  stations: { station: string; title: string; blocking_time_s: number }[];
  /** Each from and to in metres, then from and to in seconds. Under moving block, most are points 5 m apart. */
  blocks: number[][];
}

interface HeadwayWay {
  title: string;
  moving_block: HeadwayFinding;
  fixed_block: HeadwayFinding;
  path: Point[];
  marks: { title: string; at_m: number }[];
}

interface HeadwayData {
  name: string;
  study: { lines: { name: string; moving_block: HeadwayVerdict; fixed_block: HeadwayVerdict; ways: HeadwayWay[] }[] };
}
