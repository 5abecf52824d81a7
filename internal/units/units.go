// Package units reads the units that people put in the headings of their tables.
package units

import (
	"regexp"
	"strconv"
	"strings"
)

// A Kind is what a unit measures.
type Kind string

// The kinds of unit. A Piece is whatever is counted, and converts to no other.
const (
	Time     Kind = "time"
	Length   Kind = "length"
	Mass     Kind = "mass"
	Volume   Kind = "volume"
	Angle    Kind = "angle"
	Money    Kind = "money"
	Piece    Kind = "piece"
	Notation Kind = "notation" // such as hh:mm, which the cells show for themselves
)

// A Unit is Size times the base of its kind: a minute, a kilometre, a kilogram, a cubic
// metre, a degree, or one of a currency. The zero value is no unit.
type Unit struct {
	Kind Kind
	Size float64
	// Of tells currencies apart, and things that are counted. It is empty for "cents".
	Of string
}

var known = map[string]Unit{}

func init() {
	for names, unit := range map[string]Unit{
		"ms msec millisecond": {Time, 1.0 / 60_000, ""}, "s sec second": {Time, 1.0 / 60, ""}, "min minute mn": {Time, 1, ""},
		"h hr hour": {Time, 60, ""}, "d day": {Time, 1440, ""},
		"m metre meter": {Length, 0.001, ""}, "km kilometre kilometer": {Length, 1, ""}, "mi mile": {Length, 1.609344, ""}, "ft feet foot": {Length, 0.0003048, ""},
		"g gram": {Mass, 0.001, ""}, "kg kilo kilogram": {Mass, 1, ""}, "t tonne": {Mass, 1000, ""}, "lb pound": {Mass, 0.45359237, ""},
		"ml": {Volume, 1e-6, ""}, "l ltr litre liter dm3": {Volume, 0.001, ""}, "hl": {Volume, 0.1, ""}, "m3 cbm": {Volume, 1, ""}, "ft3 cuft": {Volume, 0.028316846592, ""},
		"° deg degree dd wgs84 °n °e": {Angle, 1, ""}, "rad radian": {Angle, 57.29577951308232, ""},
		"€ eur euro": {Money, 1, "EUR"}, "$ usd dollar": {Money, 1, "USD"}, "£ gbp": {Money, 1, "GBP"}, "r zar rand": {Money, 1, "ZAR"},
		"¥ jpy": {Money, 1, "JPY"}, "₹ inr": {Money, 1, "INR"}, "zł pln": {Money, 1, "PLN"}, "c ct cent ¢ p pence": {Money, 0.01, ""},
		"pc piece unit item each qty # no": {Piece, 1, ""}, "box boxes": {Piece, 1, "boxes"},
		"hh:mm h:mm hh:mm:ss h:mm:ss hh:mm-hh:mm 24h 12h time local optional required yes/no y/n text name": {Notation, 1, ""},
	} {
		for name := range strings.FieldsSeq(names) {
			known[name] = unit
		}
	}
	for name := range strings.FieldsSeq("chf aud cad nzd sek nok dkk czk huf cny brl mxn") {
		known[name] = Unit{Money, 1, strings.ToUpper(name)}
	}
	for name := range strings.FieldsSeq("crate pallet parcel case carton bag tray roll cage vehicle trip route seat") {
		known[name] = Unit{Piece, 1, name + "s"}
	}
}

var (
	bracketed = regexp.MustCompile(`[(\[]([^)\]]*)[)\]]?\s*$`)
	multiple  = regexp.MustCompile(`^[x×]?\s*(\d+)\s*(\D.*)?$`)
	thousand  = regexp.MustCompile(`^(?:k(\p{Sc}|eur|usd|gbp)|thousands?(?: of)?(.*))$`)
	per       = regexp.MustCompile(`\s*(?:/|\bper\b)\s*`)
	spellings = strings.NewReplacer("³", "3", "^", "", ".", "", "cubic metre", "m3", "cubic meter", "m3", "cu ft", "cuft", "decimal ", "")
)

// Stated returns what a heading has in brackets at its end.
func Stated(heading string) string {
	if match := bracketed.FindStringSubmatch(heading); match != nil {
		return strings.TrimSpace(match[1])
	}
	return ""
}

// Parse reads a unit such as "kg", "hours" or "100 km". No text is no unit.
func Parse(text string) (u Unit, ok bool) {
	text = strings.TrimSpace(strings.TrimPrefix(spellings.Replace(strings.ToLower(text)), "in "))
	if u, ok = known[text]; ok || text == "" {
		return u, true
	}
	if u, ok = known[strings.TrimSuffix(text, "s")]; ok {
		return u, true
	}
	times, rest := 1000.0, ""
	if match := multiple.FindStringSubmatch(text); match != nil {
		times, _ = strconv.ParseFloat(match[1], 64) // The pattern admits only digits.
		rest = match[2]
	} else if match := thousand.FindStringSubmatch(text); match != nil {
		rest = match[1] + match[2]
	} else {
		return u, false
	}
	if u, ok = Parse(rest); u == (Unit{}) {
		u = Unit{Piece, 1, ""}
	}
	u.Size *= times
	return u, ok && times > 0 && times < 1e12
}

// ParseRate reads a unit that may be divided by another, such as "€/km" or "per 100 km".
func ParseRate(text string) (unit, divisor Unit, ok bool) {
	if unit, ok = Parse(text); ok {
		return unit, divisor, true
	}
	parts := per.Split(strings.ToLower(text), 2)
	if unit, ok = Parse(parts[0]); !ok || len(parts) < 2 {
		return unit, divisor, false
	}
	divisor, ok = Parse(parts[1])
	return unit, divisor, ok
}

// Is reports whether a cell under a header looks like a unit, with or without brackets.
func Is(cell string) bool {
	if strings.HasPrefix(cell, "(") || strings.HasPrefix(cell, "[") {
		return true
	}
	_, err := strconv.ParseFloat(cell, 64)
	_, _, ok := ParseRate(cell)
	return cell == "-" || ok && err != nil
}
