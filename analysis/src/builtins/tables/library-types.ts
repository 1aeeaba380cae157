/** The standard library's types. The notation is described in ../notation.ts. */
export const LIBRARY_TYPES = `
type BarData
  label: String
  value: f64
type BigDecimal // An exact decimal number, as for money.
  value: String
  precision: i32
  add(&self, other: BigDecimal) -> BigDecimal
  sub(&self, other: BigDecimal) -> BigDecimal
  mul(&self, other: BigDecimal) -> BigDecimal
  div(&self, other: BigDecimal) -> BigDecimal
  eq(&self, other: BigDecimal) -> bool
  gt(&self, other: BigDecimal) -> bool
  lt(&self, other: BigDecimal) -> bool
  to_string(&self) -> String
  to_fixed(&self, digits: i32) -> String
  checked from_f64(value: f64) -> BigDecimal
  checked from_i64(value: i64) -> BigDecimal
  checked new(value: String) -> BigDecimal
type ChartOptions
  width: i32
  height: i32
  title: String
  animate: bool
type Column
  name: String
  label: String
type DataChannelConfig
type DataTable<T> // Rows that can be sorted, filtered and paged.
  sort(&mut self, column: String, direction: String)
  filter(&mut self, predicate: _)
  paginate(&mut self, page: i32, per_page: i32)
  pin_column(&mut self, name: String)
  edit_cell(&mut self, row: i32, column: String, value: T)
  get_visible_rows(&self) -> [dynamic]
  export_csv(&self) -> String
  checked new(data: [_], columns: [Column]) -> DataTable
type Date // A day in the calendar.
  year: i32
  month: i32
  day: i32
  format(&self, pattern: String) -> String
  add(&self, amount: Duration) -> Date
type DatePickerOptions
  format: String
  placeholder: String
type DateTime = dynamic
  untyped add_days day day_of_week diff_days format_iso format_time from_ymd hour minute month
  untyped now to_local year
type Duration // A length of time.
  ms: i64
  checked days(_: i64) -> Duration
  checked hours(_: i64) -> Duration
  checked minutes(_: i64) -> Duration
  checked seconds(_: i64) -> Duration
  untyped millis
type EditorOptions
  mode: String
  placeholder: String
type Error = dynamic
type GpuAdapter
type GpuBuffer
type GpuBufferUsage
type GpuCanvasContext
type GpuDevice
type GpuPrimitiveTopology
type GpuRenderPipeline
type GpuShaderModule
type GpuTexture
type GpuTextureView
type GpuVertexFormat
type Instant // A point in time.
  unix_ms: i64
  in_timezone(&self, zone: String) -> ZonedDateTime
  format(&self, pattern: String) -> String
  add(&self, amount: Duration) -> Instant
type MapOptions
  center_lat: f64
  center_lng: f64
  zoom: i32
  tile_url: String
type Mat4
type MediaConstraints
type MediaOptions
  controls: bool
  autoplay: bool
  loop_playback: bool
  captions_src: String
type Page<T> // One page of a longer list.
  items: [_]
  current_page: i32
  total_pages: i32
  total_items: i32
type PieSlice
  label: String
  value: f64
  color: String
type Point
  x: f64
  y: f64
type Request = dynamic
type RtcConfig
type RtcStats
  get(&self, key: String) -> Option<String>
type SearchIndex
  size: i32
  search(&self, query: String) -> [dynamic]
type Time // A time of day.
  hour: i32
  minute: i32
  second: i32
type Url // The parts of a web address.
  href: String
  origin: String
  protocol: String
  host: String
  pathname: String
  search: String
  hash: String
type Vec2
type Vec3
type Vec4
type WizardStep
  name: String
  validator: fn() -> bool
type ZonedDateTime // A date and time in a time zone.
  year: i32
  month: i32
  day: i32
  hour: i32
  minute: i32
  second: i32
  timezone: String
  in_timezone(&self, zone: String) -> ZonedDateTime
  format(&self, pattern: String) -> String
  add(&self, amount: Duration) -> ZonedDateTime
`;
