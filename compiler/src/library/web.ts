import { entries, type Entry, FREE, TYPED } from "./table.js";

const CALLS_BACK = { callback: 0 } as const;

const browser = (): Entry[] => [
  ...entries(
    FREE,
    "storage",
    `localStorage_get=getLocal localStorage_set=setLocal localStorage_remove=removeLocal
    storage_get=getLocal storage_set=setLocal storage_remove=removeLocal
    sessionStorage_get=getSession sessionStorage_set=setSession
    session_get=getSession session_set=setSession`,
  ),
  ...entries(
    ["webapi"],
    "storage",
    `localStorageGet=getLocal localStorageSet=setLocal localStorageRemove=removeLocal
    sessionStorageGet=getSession sessionStorageSet=setSession`,
  ),
  ...entries(
    FREE,
    "timers",
    `set_timeout=after webapi_setTimeout=after set_interval=every request_animation_frame=nextFrame`,
    CALLS_BACK,
  ),
  ...entries(
    ["timer"],
    "timers",
    "setTimeout=after setInterval=every requestAnimationFrame=nextFrame",
    CALLS_BACK,
  ),
  ...entries(FREE, "timers", "clear_timer=stop debounce throttle"),
  ...entries(
    ["timer"],
    "timers",
    "clearTimeout=stop clearInterval=stop cancelAnimationFrame=cancelFrame",
  ),
  ...entries(
    FREE,
    "location",
    `get_location_href=href get_location_search=search get_location_hash=hash origin
    location_hostname=hostname location_protocol=protocol push_state replace_state`,
  ),
  ...entries(
    ["webapi"],
    "location",
    `getLocationHref=href getLocationPathname=pathname getLocationSearch=search getLocationHash=hash
    pushState replaceState`,
  ),
  ...entries(["router"], "location", "navigate_no_push=replaceState"),
  ...entries(["webapi"], "console", "consoleLog=log consoleWarn=warn consoleError=error"),
  ...entries(["clipboard"], "clipboard", "copy copy_image write=copy"),
  ...entries(["clipboard"], "clipboard", "paste", { timing: "waits" }),
  ...entries(FREE, "clipboard", "clipboard_write=copy"),
  ...entries(FREE, "clipboard", "clipboard_read=pasteTo", CALLS_BACK),
  ...entries(["webapi"], "clipboard", "clipboardWrite=copy"),
  ...entries(["webapi"], "clipboard", "clipboardRead=pasteTo", CALLS_BACK),
  ...entries(FREE, "device", "vibrate haptic"),
  ...entries(FREE, "device", "download", TYPED),
  ...entries(["share"], "device", "can_share native=share"),
  ...entries(["webapi"], "device", "canShare nativeShare=share"),
  ...entries(["toast"], "toasts", "info success warning error show=info dismiss dismiss_all"),
  ...entries(FREE, "toasts", "show_toast=info hide_toast=dismissAll"),
];

const data = (): Entry[] => [
  ...entries(["json"], "json", "parse=readJson decode=readJson"),
  ...entries(FREE, "json", "json_decode=readJson"),
  ...entries(["json"], "serialising", "encode=toJson", TYPED),
  ...entries(FREE, "serialising", "json_encode=toJson", TYPED),
  ...entries(["url"], "urls", "parse build=parse query_get query_set"),
  ...entries(FREE, "urls", "url_encode=encode encode_uri=encode url_form_encode=formEncode"),
  ...entries(["csv"], "csv", "parse parse_typed stringify"),
  ...entries(["csv"], "csv", "export=exportItems", TYPED),
  ...entries(["format"], "readable", "bytes compact currency number ordinal percent relative_time"),
  ...entries(["collections"], "arrays", "chunk=chunks partition zip"),
  ...entries(["collections"], "collections", "flatten group_by sort_by uniq_by", TYPED),
  ...entries(
    ["crypto"],
    "digests",
    "sha1 sha256 sha384 sha512 hmac hmac_sha256=hmac hmac_sha512 hkdf",
  ),
  ...entries(FREE, "digests", "sha256 sha512 hmac base64url_sha256=base64UrlSha256"),
  ...entries(["crypto"], "random", "random_bytes random_uuid uuid=randomUuid"),
  ...entries(FREE, "random", "random_hex=randomBytes"),
  ...entries(
    ["BigDecimal"],
    "decimals",
    "new=create from_f64 from_i64 add sub mul div eq gt lt to_fixed to_string=toText",
  ),
  ...entries(["mask"], "masks", "pattern apply=pattern phone credit_card currency date strip"),
  ...entries(["pagination"], "pagination", "paginate has_next has_prev page_numbers"),
];

/** The standard library, apart from the core types and what belongs to views and services. */
export const web = (): Entry[] => [...browser(), ...data()];
