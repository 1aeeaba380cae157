/** The standard library's namespaces. The notation is described in ../notation.ts. */
export const LIBRARY = `
namespace ai // Chat completion and tool calls.
  chat_complete(messages: _) -> dynamic // Asks the model, and gives its content and tool_calls.
  chat_stream(messages: _) -> Iterator<String> // Asks the model, and gives its answer token by token.
  mock_response(text: String) // In a test, queues the next answer.
  mock_stream(tokens: [String]) // In a test, queues the next streamed answer.
  mock_tool_call(name: String, args: dynamic) // In a test, queues an answer that asks for a tool.
  untyped call_tool get_tool_count get_tool_name get_tool_schema register_tool
namespace animate // Springs, keyframes and staggers, started from code.
  checked cancel(animation_id: String) -> bool
  checked keyframes(target: String, keyframes: _, duration: f64) -> String
  checked spring(target: String, config: _) -> String
  checked stagger(targets: String, config: _, delay: f64) -> String
namespace auth // Signing in and out.
  checked get_user() -> dynamic
  checked init(config: String)
  checked is_authenticated() -> bool
  checked login(username: String, password: String) -> bool
  checked logout()
  untyped getRawCookies get_cookies set_cookie validate_email validate_password
namespace banking // Linking accounts and making transfers.
  untyped init open transfer
namespace cache // Cached queries and mutations.
  untyped get init invalidate register_mutation register_query
namespace chart // Bar, line, pie and scatter charts.
  checked bar(data: [BarData], options: ChartOptions) -> i32
  checked destroy(id: i32)
  checked line(data: [Point], options: ChartOptions) -> i32
  checked pie(data: [PieSlice], options: ChartOptions) -> i32
  checked scatter(data: [Point], options: ChartOptions) -> i32
  checked update(id: i32, data: [Point])
namespace collections // Grouping, sorting and reshaping arrays.
  checked chunk(items: [_], size: i32) -> [[_]]
  checked flatten(items: [[_]]) -> [dynamic]
  checked group_by(items: [_], key: String) -> dynamic
  checked partition(items: [_], predicate: fn(_) -> bool) -> ([_], [_])
  checked sort_by(items: [_], key: String) -> [dynamic]
  checked uniq_by(items: [_], key: String) -> [dynamic]
  checked zip(a: [_], b: [_]) -> [(_, _)]
namespace combobox // Select boxes with a filter.
  checked create(options: [String]) -> i32
  checked destroy(id: i32)
  checked get_selected(id: i32) -> [String]
  checked set_filter(id: i32, query: String)
namespace compress
namespace crypto // Digests, ciphers, signatures and random values.
  checked decrypt(key: String, ciphertext: String) -> String
  checked decrypt_aes_cbc(key: String, ciphertext: String) -> String
  checked decrypt_aes_ctr(key: String, ciphertext: String) -> String
  checked derive_bits(password: String, salt: String, bit_length: i32) -> String
  checked derive_key(password: String, salt: String) -> String
  checked ecdh_derive(private_key: String, public_key: String) -> String
  checked encrypt(key: String, plaintext: String) -> String
  checked encrypt_aes_cbc(key: String, plaintext: String) -> String
  checked encrypt_aes_ctr(key: String, plaintext: String) -> String
  checked export_key(key: String, format: String) -> String
  checked generate_key_pair(algorithm: String) -> (String, String)
  checked hkdf(ikm: String, salt: String, info: String, length: i32) -> String
  checked hmac(key: String, data: String) -> String
  checked hmac_sha512(key: String, data: String) -> String
  checked random_bytes(length: i32) -> String
  checked random_uuid() -> String
  checked sha1(data: String) -> String
  checked sha256(data: String) -> String
  checked sha384(data: String) -> String
  checked sha512(data: String) -> String
  checked sign(private_key: String, data: String) -> String
  checked verify(public_key: String, data: String, signature: String) -> bool
  untyped decrypt_aes_gcm encrypt_aes_gcm hmac_sha256 uuid
namespace csv // Reading and writing comma-separated values.
  checked export(items: [_], columns: [String]) -> String
  checked parse(input: String) -> [[String]]
  checked parse_typed(input: String) -> [dynamic]
  checked stringify(rows: [[String]]) -> String
namespace datepicker // Date pickers and calendar arithmetic.
  checked create(options: DatePickerOptions) -> i32
  checked destroy(id: i32)
  checked get_value(id: i32) -> String
  checked set_range(id: i32, min: String, max: String)
  checked set_value(id: i32, date: String)
  untyped add_days compare day_of_week days_in_month is_leap_year
namespace debounce
  untyped call cancel create
namespace editor // Rich-text editors.
  checked create(options: EditorOptions) -> i32
  checked destroy(id: i32)
  checked get_content(id: i32) -> String
  checked get_markdown(id: i32) -> String
  checked insert(id: i32, text: String)
  checked set_content(id: i32, content: String)
namespace format // Numbers, money and times as text for people.
  checked bytes(_: i64) -> String
  checked compact(_: f64) -> String
  checked currency(_: f64, _: String, _: String) -> String
  checked number(_: f64, _: String) -> String
  checked ordinal(_: i32) -> String
  checked percent(_: f64) -> String
  checked relative_time(_: Instant) -> String
namespace image // Cropping, resizing and compressing pictures.
  checked compress(data: [i32], quality: f64) -> [i32]
  checked crop(data: [i32], x: i32, y: i32, w: i32, h: i32) -> [i32]
  checked resize(data: [i32], width: i32, height: i32) -> [i32]
  checked to_base64(data: [i32]) -> String
namespace json // Reading and writing JSON.
  untyped array_length decode encode get_array_element get_field get_field3 parse parse_number
  untyped parse_string parse_value serialize_array_inner serialize_object serialize_object_inner
  untyped serialize_value skip_whitespace write_byte write_bytes write_escaped_string
namespace map
  untyped add_marker create delete get has init keys mount set
namespace maps // Interactive maps.
  checked add_marker(map: i32, lat: f64, lng: f64, label: String) -> i32
  checked create(container: i32, options: MapOptions) -> i32
  checked destroy(map: i32)
  checked remove_marker(map: i32, marker: i32)
  checked set_center(map: i32, lat: f64, lng: f64)
  checked set_zoom(map: i32, level: i32)
namespace mask // Formatting input as it is typed.
  checked credit_card(value: String) -> String
  checked currency(value: String) -> String
  checked pattern(value: String, pattern: String) -> String
  checked phone(value: String) -> String
  untyped apply date strip
namespace media // Audio and video players.
  checked create_player(src: String, options: MediaOptions) -> i32
  checked destroy(id: i32)
  checked get_current_time(id: i32) -> f64
  checked get_duration(id: i32) -> f64
  checked pause(id: i32)
  checked play(id: i32)
  checked seek(id: i32, time: f64)
namespace pagination // Splitting lists into pages.
  checked has_next(page: Page) -> bool
  checked has_prev(page: Page) -> bool
  checked page_numbers(current: i32, total: i32) -> [i32]
  checked paginate(items: [_], page: i32, per_page: i32) -> Page
  untyped clamp offset total_pages
namespace payment // Charges, refunds and card validation.
  charge(amount: BigDecimal, customer_id: String) -> dynamic
  list_charges(customer_id: String) -> dynamic
  refund(charge_id: _, amount: Option<BigDecimal>) -> dynamic
  untyped confirm create_element init key_exchange mount validate_aba validate_card validate_cvc
  untyped validate_expiry
namespace pdf // Making and printing PDF documents.
  untyped create print
namespace qr // QR codes.
  checked generate(data: String, size: i32) -> String
  checked generate_png(data: String, size: i32) -> [i32]
namespace responsive // Breakpoints and fluid sizes.
  checked fluid(min_value: f64, max_value: f64) -> String
  checked get_breakpoint() -> String
  checked register_breakpoints(breakpoints: _)
  untyped register
namespace router // Navigation and query strings.
  untyped get_current_query get_query init navigate navigate_no_push navigate_with_query
  untyped parse_query registerRoute
namespace search // Searching and highlighting text.
  checked autocomplete(_: SearchIndex, _: String, _: i32) -> [dynamic]
  checked create_index(items: [_], keys: [String]) -> SearchIndex
  checked highlight(_: String, _: String) -> String
  checked query(index: SearchIndex, query: String) -> [dynamic]
  untyped contains ends_with fuzzy starts_with
namespace set
  untyped add create delete has
namespace skeleton // Placeholders shown while content loads.
  checked avatar(size: i32) -> i32
  checked card() -> i32
  checked circle(size: i32) -> i32
  checked destroy(id: i32)
  checked rect(width: String, height: String) -> i32
  checked text(lines: i32) -> i32
  untyped mount replace
namespace std // The standard library.
namespace string // Functions on text.
  untyped capitalize char_at chars concat contains ends_with fromBool fromF64 fromI32 index_of
  untyped parse_float parse_int replace reverse slice split starts_with to_lower to_upper trim
namespace syntax // Colouring source code.
  checked highlight(code: String, language: String) -> String
  checked highlight_lines(code: String, language: String, lines: [i32]) -> String
namespace theme // Switching the colour theme.
  checked current() -> String
  checked init(config: String)
  checked set(name: String)
  checked toggle()
namespace throttle
  untyped call create reset
namespace time // Instants, dates and time zones.
  checked date(_: String) -> Date
  checked now() -> Instant
  checked zoned(_: String, _: String) -> ZonedDateTime
  untyped add duration_days duration_hours duration_millis duration_minutes duration_seconds
  untyped format formatDate format_str getTimezoneOffset in_timezone now_i32 timezone_offset
namespace toast // Short notices.
  checked dismiss(id: i32)
  checked dismiss_all()
  checked error(msg: String) -> i32
  checked info(msg: String) -> i32
  checked success(msg: String) -> i32
  checked warning(msg: String) -> i32
  untyped show
namespace upload // File uploads.
  checked cancel(upload_id: String) -> bool
  checked init(config: String)
  checked start(file_ref: String) -> String
  untyped select validate_size validate_type
namespace url // Parsing and building web addresses.
  checked build(base: String) -> Url
  checked parse(url: String) -> Url
  checked query_get(url: String, key: String) -> Option<String>
  checked query_set(url: String, key: String, value: String) -> String
namespace wizard // Forms in several steps.
  checked create(steps: [WizardStep]) -> i32
  checked destroy(id: i32)
  checked get_current_step(id: i32) -> i32
  checked get_data(id: i32) -> String
  checked next(id: i32) -> bool
  checked prev(id: i32) -> bool
  checked validate_step(id: i32) -> bool
`;
