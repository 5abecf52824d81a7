// Package workbook reads a table from an Excel workbook as textfile reads one from CSV.
package workbook

import (
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"

	"github.com/vrplab/vrplab/internal/textfile"
)

// Read returns the text of a file or, if that is a workbook, the CSV of the visible sheet
// whose header names the most columns. A line of that is a row of the sheet.
func Read(path string, columns []textfile.Column) (textfile.File, error) {
	data, err := textfile.ReadBytes(path)
	if err != nil {
		return textfile.File{}, err
	}
	if !textfile.IsWorkbook(data) {
		return textfile.Decode(path, data)
	}
	return Decode(path, data, columns)
}

// Decode is Read for a workbook that is in memory.
func Decode(name string, data []byte, columns []textfile.Column) (best textfile.File, err error) {
	defer func() {
		if recovered := recover(); recovered != nil { // The library trusts what it unpacks.
			err = fmt.Errorf("the workbook is damaged: %v", recovered)
		}
		err = textfile.File{Name: name}.At(0, err)
	}()
	book, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{UnzipSizeLimit: textfile.MaxSize, UnzipXMLSizeLimit: textfile.MaxSize})
	if err != nil {
		return best, fmt.Errorf("this is no .xlsx workbook, or it is cut off, or it unpacks to more than the limit of %d MiB: %w", textfile.MaxSize>>20, err)
	}
	defer func() { err = errors.Join(err, book.Close()) }()
	most, room := -1, textfile.MaxSize
	for _, sheet := range book.GetSheetList() {
		if visible, _ := book.GetSheetVisible(sheet); !visible {
			continue
		}
		text, err := sheetText(book, sheet, room)
		if err != nil {
			return best, fmt.Errorf("the sheet %s: %w", textfile.Quote(sheet), err)
		}
		file := textfile.File{Name: name, Text: text, Form: "the sheet " + textfile.Quote(sheet)}
		if room -= len(text); strings.TrimSpace(text) != "" && file.Score(columns) > most {
			best, most = file, file.Score(columns)
		}
	}
	if most < 0 {
		return best, errors.New("the workbook has no sheet with anything in it")
	}
	return best, nil
}

// sheetText reads each row twice: for its values, and as it is shown, which tells the times.
func sheetText(book *excelize.File, sheet string, room int) (_ string, err error) {
	raw, rawErr := book.Rows(sheet)
	shown, shownErr := book.Rows(sheet)
	props, propsErr := book.GetWorkbookProps()
	if err := errors.Join(rawErr, shownErr, propsErr); err != nil {
		return "", err
	}
	defer func() { err = errors.Join(err, raw.Close(), shown.Close()) }()
	var text strings.Builder
	out := csv.NewWriter(&text)
	for row := 0; raw.Next() && shown.Next(); row++ {
		values, rawErr := raw.Columns(excelize.Options{RawCellValue: true})
		looks, shownErr := shown.Columns()
		if err := errors.Join(rawErr, shownErr); err != nil {
			return "", err
		}
		for i := range min(len(values), len(looks)) {
			values[i] = cellText(values[i], looks[i], props.Date1904 != nil && *props.Date1904)
		}
		if err := out.Write(values); err != nil || text.Len() > room || row > excelize.TotalRows {
			return "", fmt.Errorf("it holds more than the limit of %d MiB, or of %d rows", textfile.MaxSize>>20, excelize.TotalRows)
		}
	}
	out.Flush()
	return text.String(), errors.Join(raw.Error(), shown.Error())
}

var (
	showsTime = regexp.MustCompile(`\d(:|\s?h\s?)\d\d|\d\s?[AP]M`)
	showsDate = regexp.MustCompile(`\d+[-/.]\d+[-/.]\d+|\d[- ]\pL{3}|\pL{3}[- ]\d`)
)

// cellText writes a time as 08:30:00, with its date if it has one, and a number in full.
func cellText(value, look string, from1904 bool) string {
	days, err := strconv.ParseFloat(value, 64)
	switch {
	case err != nil || value == look && !strings.ContainsAny(value, "eE") || !(math.Abs(days) < 1e15):
		return strings.Join(strings.Fields(value), " ")
	case look == "TRUE" || look == "FALSE":
		return look
	case showsTime.MatchString(look) && days >= 0 && days < 4: // A time of day, or a length of time.
		seconds := int(math.Round(days * 86400))
		return fmt.Sprintf("%02d:%02d:%02d", seconds/3600, seconds/60%60, seconds%60)
	case showsTime.MatchString(look) || showsDate.MatchString(look) && !sameNumber(look, days):
		if moment, err := excelize.ExcelDateToTime(days, from1904); err == nil {
			return moment.Round(time.Second).Format(time.DateTime)
		}
	}
	// Excel keeps 15 digits, and what it saves beyond them is noise.
	days, _ = strconv.ParseFloat(strconv.FormatFloat(days, 'g', 15, 64), 64)
	return strconv.FormatFloat(days, 'f', -1, 64)
}

var notDigits = regexp.MustCompile(`[^\d.]`)

// sameNumber tells "12 pcs" and "EUR 12.00" from a date.
func sameNumber(look string, x float64) bool {
	shown, err := strconv.ParseFloat(notDigits.ReplaceAllString(look, ""), 64)
	return err == nil && math.Abs(shown-math.Abs(x)) <= 0.5
}
