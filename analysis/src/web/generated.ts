// Generated from @vscode/web-custom-data (MIT) by `npm run generate:web-names`. Do not edit.

export const TAGS = `
html,manifest,version,xmlns head,profile title base,href,target
link,href,crossorigin,rel,media,hreflang,type,sizes,as,importance,integrity,referrerpolicy,title
meta,name,http-equiv,content,charset,scheme style,media,nonce,type,scoped,title
body,alink,background,bgcolor,bottommargin,leftmargin,link,rightmargin,text,topmargin,vlink article
section nav aside h1 h2 h3 h4 h5 h6 header footer address p hr,align,color,noshade,size,width
pre,cols,width,wrap blockquote,cite ol,reversed,start,type,compact ul,compact li,value,type dl dt
dd,nowrap figure figcaption main div a,href,target,download,ping,rel,hreflang,type,referrerpolicy
em strong small s cite q,cite dfn abbr ruby rb rt rp time,datetime code var samp kbd sub sup i b u
mark bdi bdo,dir span br,clear wbr ins,cite,datetime del,cite,datetime picture
img,alt,src,srcset,crossorigin,usemap,ismap,width,height,decoding,loading,fetchpriority,referrerpolicy,sizes,importance,intrinsicsize
iframe,src,srcdoc,name,sandbox,seamless,allowfullscreen,width,height,allow,allowpaymentrequest,csp,importance,referrerpolicy
embed,src,type,width,height
object,data,type,typemustmatch,name,usemap,form,width,height,archive,border,classid,codebase,codetype,declare,standby,tabindex
param,name,value,type,valuetype
video,src,crossorigin,poster,preload,autoplay,mediagroup,loop,muted,controls,width,height
audio,src,crossorigin,preload,autoplay,mediagroup,loop,muted,controls
source,src,type,sizes,srcset,media track,default,kind,label,src,srclang map,name
area,alt,coords,shape,href,target,download,ping,rel,hreflang,type,accesskey table,border,align
caption,align colgroup,span,align col,span,align tbody,align thead,align tfoot,align tr,align
td,colspan,rowspan,headers,abbr,align,axis,bgcolor
th,colspan,rowspan,headers,scope,sorted,abbr,align,axis,bgcolor
form,accept-charset,action,autocomplete,enctype,method,name,novalidate,target,accept,autocapitalize
label,form,for
input,accept,alt,autocomplete,autofocus,checked,dirname,disabled,form,formaction,formenctype,formmethod,formnovalidate,formtarget,height,inputmode,list,max,maxlength,min,minlength,multiple,name,pattern,placeholder,popovertarget,popovertargetaction,readonly,required,size,src,step,type,value,width
button,autofocus,disabled,form,formaction,formenctype,formmethod,formnovalidate,formtarget,name,popovertarget,popovertargetaction,type,value,autocomplete
select,autocomplete,autofocus,disabled,form,multiple,name,required,size datalist
optgroup,disabled,label option,disabled,label,selected,value
textarea,autocomplete,autofocus,cols,dirname,disabled,form,inputmode,maxlength,minlength,name,placeholder,readonly,required,rows,wrap,autocapitalize,spellcheck
output,for,form,name progress,value,max meter,value,min,max,low,high,optimum,form
fieldset,disabled,form,name legend details,open,name summary dialog,open
script,src,type,charset,async,defer,crossorigin,nonce,integrity,nomodule,referrerpolicy,text
noscript template canvas,width,height,moz-opaque slot,name data,value hgroup menu search
fencedframe,allow,height,width selectedcontent
`;

export const GLOBAL_ATTRIBUTES = `
accesskey autocapitalize autocorrect autofocus class contenteditable contextmenu dir draggable
dropzone enterkeyhint exportparts hidden id inert inputmode is itemid itemprop itemref itemscope
itemtype lang nonce part popover role slot spellcheck style tabindex title translate
virtualkeyboardpolicy aria-activedescendant aria-atomic aria-autocomplete aria-busy aria-checked
aria-colcount aria-colindex aria-colspan aria-controls aria-current aria-describedby aria-disabled
aria-dropeffect aria-errormessage aria-expanded aria-flowto aria-grabbed aria-haspopup aria-hidden
aria-invalid aria-label aria-labelledby aria-level aria-live aria-modal aria-multiline
aria-multiselectable aria-orientation aria-owns aria-placeholder aria-posinset aria-pressed
aria-readonly aria-relevant aria-required aria-roledescription aria-rowcount aria-rowindex
aria-rowspan aria-selected aria-setsize aria-sort aria-valuemax aria-valuemin aria-valuenow
aria-valuetext aria-details aria-keyshortcuts
`;

export const EVENTS = `
abort blur canplay canplaythrough change click contextmenu dblclick drag dragend dragenter
dragleave dragover dragstart drop durationchange emptied ended error focus formchange forminput
input invalid keydown keypress keyup load loadeddata loadedmetadata loadstart mousedown mousemove
mouseout mouseover mouseup mousewheel mouseenter mouseleave pause play playing progress ratechange
reset resize readystatechange scroll seeked seeking select show stalled submit suspend timeupdate
volumechange waiting pointercancel pointerdown pointerenter pointerleave pointerlockchange
pointerlockerror pointermove pointerout pointerover pointerup
`;

export const ROLES = `
alert alertdialog button checkbox dialog gridcell link log marquee menuitem menuitemcheckbox
menuitemradio option progressbar radio scrollbar searchbox slider spinbutton status switch tab
tabpanel textbox timer tooltip treeitem combobox grid listbox menu menubar radiogroup tablist tree
treegrid application article cell columnheader definition directory document feed figure group
heading img list listitem math none note presentation region row rowgroup rowheader separator table
term text toolbar banner complementary contentinfo form main navigation search doc-abstract
doc-acknowledgments doc-afterword doc-appendix doc-backlink doc-biblioentry doc-bibliography
doc-biblioref doc-chapter doc-colophon doc-conclusion doc-cover doc-credit doc-credits
doc-dedication doc-endnote doc-endnotes doc-epigraph doc-epilogue doc-errata doc-example
doc-footnote doc-foreword doc-glossary doc-glossref doc-index doc-introduction doc-noteref
doc-notice doc-pagebreak doc-pagelist doc-part doc-preface doc-prologue doc-pullquote doc-qna
doc-subtitle doc-tip doc-toc
`;

export const INPUT_TYPES = `
hidden text search tel url email password datetime date month week time datetime-local number range
color checkbox radio file submit image reset button
`;

export const PROPERTIES = `
display height width border color margin padding position top background-color font-family
font-size left margin-top background border-radius font-weight line-height opacity overflow
text-align box-sizing cursor text-decoration transform z-index box-shadow margin-bottom margin-left
margin-right max-width right align-items bottom content justify-content min-height transition
vertical-align white-space font-style padding-bottom padding-left padding-right padding-top
background-image border-color min-width outline background-position border-bottom flex-direction
float visibility background-repeat background-size border-top max-height text-transform flex-wrap
src animation flex pointer-events letter-spacing list-style overflow-y user-select border-width
font overflow-x text-overflow clear fill border-left border-style flex-shrink gap border-right
flex-grow word-break transform-origin font-display align-self border-top-left-radius
border-top-right-radius object-fit border-bottom-left-radius border-bottom-right-radius filter
animation-timing-function border-collapse list-style-type appearance animation-duration direction
grid-template-columns text-shadow unicode-range animation-name flex-basis outline-offset
stroke-width touch-action transition-duration transition-property background-clip
border-bottom-color border-top-color clip-path order scrollbar-width overflow-wrap stroke
text-indent transition-timing-function inset align-content will-change animation-delay
border-bottom-width border-left-color column-gap aspect-ratio border-top-width resize
text-rendering backdrop-filter border-right-color border-spacing flex-flow border-left-width
font-variant outline-width stroke-dashoffset transition-delay animation-fill-mode
animation-iteration-count border-right-width grid-template-rows outline-color stroke-dasharray zoom
row-gap grid-column margin-inline-start grid-area margin-inline-end mask-image outline-style
padding-inline-start text-decoration-line padding-inline text-size-adjust backface-visibility
scroll-behavior mask text-wrap justify-self border-bottom-style contain font-feature-settings
object-position padding-inline-end table-layout font-variation-settings forced-color-adjust
padding-block justify-items grid-template-areas margin-block-start scroll-snap-type
text-decoration-color color-scheme inset-inline-start margin-inline overscroll-behavior place-items
text-underline-offset animation-play-state background-position-x grid-auto-flow grid-row isolation
inset-inline-end margin-block place-content scale scrollbar-color all animation-direction
border-top-style caret-color fill-opacity list-style-position margin-block-end tab-size
text-decoration-style transform-style unicode-bidi border-end-end-radius border-end-start-radius
border-start-end-radius border-start-start-radius container-type scroll-snap-align scrollbar-gutter
text-decoration-thickness view-transition-name block-size counter-increment grid-auto-rows
grid-row-start hyphens inline-size mask-position max-block-size max-inline-size min-block-size
min-inline-size mix-blend-mode padding-block-end padding-block-start perspective stroke-linecap
word-spacing inset-block-start inset-inline mask-composite overscroll-behavior-y navigation
background-attachment background-origin background-position-y border-inline-start border-left-style
border-right-style counter-reset grid-auto-columns mask-repeat mask-size quotes stroke-miterlimit
contain-intrinsic-size container content-visibility inset-block overflow-anchor
overscroll-behavior-x rotate translate border-block-end border-block-start border-inline-end
caption-side column-count grid-column-start image-rendering size stroke-opacity writing-mode
inset-block-end scroll-padding text-decoration-skip-ink inherits initial-value syntax border-image
border-inline-end-width border-inline-start-width font-variant-ligatures font-variant-numeric
grid-column-end grid-row-end line-break list-style-image stop-opacity stroke-linejoin
text-underline-position cx cy r scroll-margin-top scroll-snap-stop background-blend-mode
border-block-end-width border-block-start-width border-inline-end-color border-inline-start-color
box-decoration-break break-inside column-rule columns column-width empty-cells fill-rule
flood-opacity grid-template mask-mode orphans perspective-origin stop-color text-align-last widows
accent-color animation-range animation-timeline container-name font-optical-sizing interpolate-size
offset-distance place-self print-color-adjust scroll-margin scroll-padding-top text-wrap-mode
timeline-scope transform-box view-timeline ascent-override descent-override line-gap-override
size-adjust additive-symbols alt behavior border-block-end-color border-block-start-color
border-block-end-style border-block-start-style border-image-outset border-image-repeat
border-image-slice border-image-source border-image-width border-inline-end-style
border-inline-start-style break-after break-before clip-rule color-interpolation-filters
column-fill column-rule-color column-rule-style column-rule-width column-span enable-background
fallback flood-color font-kerning font-language-override font-size-adjust font-synthesis
font-variant-alternates font-variant-caps font-variant-east-asian font-variant-position
glyph-orientation-horizontal glyph-orientation-vertical grid image-orientation kerning
lighting-color marker marker-end marker-mid marker-start mask-origin mask-type motion motion-offset
motion-path motion-rotation nav-down nav-index nav-left nav-right nav-up negative offset-block-end
offset-block-start offset-inline-end offset-inline-start pad paint-order prefix range ruby-align
ruby-overhang ruby-position ruby-span scrollbar-3dlight-color scrollbar-arrow-color
scrollbar-base-color scrollbar-darkshadow-color scrollbar-face-color scrollbar-highlight-color
scrollbar-shadow-color scrollbar-track-color shape-image-threshold shape-margin shape-outside
shape-rendering suffix system symbols text-anchor text-justify text-orientation word-wrap
alignment-baseline anchor-name anchor-scope animation-composition animation-range-end
animation-range-start animation-trigger baseline-shift baseline-source border-block
border-block-color border-block-style border-block-width border-inline border-inline-color
border-inline-style border-inline-width caret caret-animation caret-shape column-height column-wrap
contain-intrinsic-block-size contain-intrinsic-height contain-intrinsic-inline-size
contain-intrinsic-width corner-block-end-shape corner-block-start-shape corner-bottom-shape
corner-bottom-left-shape corner-bottom-right-shape corner-end-end-shape corner-end-start-shape
corner-inline-end-shape corner-inline-start-shape corner-left-shape corner-right-shape corner-shape
corner-start-start-shape corner-start-end-shape corner-top-shape corner-top-left-shape
corner-top-right-shape counter-set d dominant-baseline dynamic-range-limit field-sizing
font-palette font-synthesis-position font-synthesis-small-caps font-synthesis-style
font-synthesis-weight font-variant-emoji font-width hanging-punctuation hyphenate-character
hyphenate-limit-chars image-resolution initial-letter initial-letter-align interactivity
interest-delay interest-delay-end interest-delay-start line-clamp line-height-step margin-trim
mask-border mask-border-mode mask-border-outset mask-border-repeat mask-border-slice
mask-border-source mask-border-width mask-clip math-depth math-shift math-style max-lines
object-view-box offset offset-anchor offset-path offset-position offset-rotate overflow-block
overflow-clip-margin overflow-inline overlay overscroll-behavior-block overscroll-behavior-inline
page position-anchor position-area position-try position-try-fallbacks position-try-order
position-visibility reading-flow reading-order ruby-merge rx ry scroll-initial-target
scroll-margin-block scroll-margin-block-end scroll-margin-block-start scroll-margin-bottom
scroll-margin-inline scroll-margin-inline-end scroll-margin-inline-start scroll-margin-left
scroll-margin-right scroll-marker-group scroll-padding-block scroll-padding-block-end
scroll-padding-block-start scroll-padding-bottom scroll-padding-inline scroll-padding-inline-end
scroll-padding-inline-start scroll-padding-left scroll-padding-right scroll-target-group
scroll-timeline scroll-timeline-axis scroll-timeline-name speak-as stroke-color text-autospace
text-box text-box-edge text-box-trim text-combine-upright text-decoration-inset
text-decoration-skip text-emphasis text-emphasis-color text-emphasis-position text-emphasis-style
text-spacing-trim text-wrap-style timeline-trigger timeline-trigger-name
timeline-trigger-exit-range timeline-trigger-exit-range-end timeline-trigger-exit-range-start
timeline-trigger-range timeline-trigger-range-end timeline-trigger-range-start
timeline-trigger-source transition-behavior trigger-scope vector-effect view-timeline-axis
view-timeline-inset view-timeline-name view-transition-class white-space-collapse x y base-palette
override-colors bleed marks page-orientation types clip font-stretch page-break-inside
page-break-after grid-column-gap grid-gap grid-row-gap ime-mode page-break-before
scroll-snap-coordinate scroll-snap-destination scroll-snap-points-x scroll-snap-points-y
align-tracks box-align box-direction box-flex box-flex-group box-lines box-ordinal-group box-orient
box-pack font-smooth justify-tracks masonry-auto-flow overflow-clip-box scroll-snap-type-x
scroll-snap-type-y
`;
