package table

import (
	"bufio"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// rowsOnPage is how many rows of a tabular fit on a page. A longer table is
// split, so that it needs no package but booktabs.
const rowsOnPage = 40

func (t *Table) writeLaTeX(w *bufio.Writer) {
	if t.Title != "" {
		fmt.Fprintf(w, "%% %s\n", OneLine(t.Title))
	}
	fmt.Fprintln(w, `% Needs \usepackage{booktabs}.`)
	pages := slices.Collect(slices.Chunk(t.Rows, rowsOnPage))
	if len(pages) == 0 {
		pages = append(pages, nil)
	}
	alignment := ""
	for _, right := range t.numeric() {
		if right {
			alignment += "r"
		} else {
			alignment += "l"
		}
	}
	for i, rows := range pages {
		if i > 0 {
			fmt.Fprintln(w, `\par\bigskip`)
		}
		fmt.Fprintf(w, "\\begin{tabular}{%s}\n\\toprule\n%s \\\\\n\\midrule\n", alignment, joined(t.header(), " & ", latexCell))
		for _, row := range rows {
			fmt.Fprintf(w, "%s \\\\\n", joined(row, " & ", latexCell))
		}
		fmt.Fprintln(w, "\\bottomrule\n\\end{tabular}")
	}
	for _, remark := range t.remarks() {
		fmt.Fprintf(w, "\\par\\smallskip{\\footnotesize %s\\par}\n", escapeLaTeX(remark))
	}
}

func latexCell(_ int, c Cell) string {
	s := escapeLaTeX(c.shown)
	if digits, negative := strings.CutPrefix(s, "-"); negative && c.kind == kindNumber {
		s = "$-$" + digits
	}
	if c.strong {
		return `\textbf{` + s + "}"
	}
	return s
}

// latexSymbols spells the characters that are special to LaTeX, or missing from
// its default fonts. A bracket or a star would be read as an argument of the \\
// that ends the row before.
var latexSymbols = map[rune]string{
	'\\': `\textbackslash{}`, '{': `\{`, '}': `\}`, '$': `\$`, '&': `\&`, '#': `\#`, '%': `\%`, '_': `\_`,
	'^': `\textasciicircum{}`, '~': `\textasciitilde{}`, '<': `\textless{}`, '>': `\textgreater{}`,
	'|': `\textbar{}`, '"': `\texttt{"}`, '`': `\textasciigrave{}`, '[': "{[}", ']': "{]}", '*': "{*}",
	'–': "--", '—': "---", '−': "$-$", '‘': "`", '’': "'", '“': "``", '”': "''", '…': `\dots{}`, '\u00a0': "~",
	'×': `$\times$`, '÷': `$\div$`, '±': `$\pm$`, '∓': `$\mp$`, '≤': `$\le$`, '≥': `$\ge$`, '≠': `$\ne$`, '≈': `$\approx$`,
	'→': `$\to$`, '∞': `$\infty$`, '√': `$\surd$`, '·': `$\cdot$`, '°': `$^\circ$`, '§': `\S{}`, '†': `\dag{}`,
	'⁰': "$^0$", '¹': "$^1$", '²': "$^2$", '³': "$^3$", '⁴': "$^4$", '⁵': "$^5$", '⁶': "$^6$", '⁷': "$^7$", '⁸': "$^8$", '⁹': "$^9$", '⁻': "$^-$",
	'α': `$\alpha$`, 'β': `$\beta$`, 'γ': `$\gamma$`, 'δ': `$\delta$`, 'ε': `$\varepsilon$`, 'ζ': `$\zeta$`, 'η': `$\eta$`,
	'θ': `$\theta$`, 'λ': `$\lambda$`, 'μ': `$\mu$`, 'µ': `$\mu$`, 'π': `$\pi$`, 'ρ': `$\rho$`, 'σ': `$\sigma$`, 'τ': `$\tau$`,
	'φ': `$\phi$`, 'χ': `$\chi$`, 'ω': `$\omega$`, 'Δ': `$\Delta$`, 'Σ': `$\Sigma$`,
	'ß': `\ss{}`, 'æ': `\ae{}`, 'Æ': `\AE{}`, 'œ': `\oe{}`, 'Œ': `\OE{}`, 'ø': `\o{}`, 'Ø': `\O{}`, 'ł': `\l{}`, 'Ł': `\L{}`, 'ı': `\i{}`,
}

var latexAccents = map[rune]string{
	'\u0300': "`", '\u0301': "'", '\u0302': "^", '\u0303': "~", '\u0304': "=", '\u0306': "u",
	'\u0307': ".", '\u0308': `"`, '\u030a': "r", '\u030b': "H", '\u030c': "v", '\u0327': "c",
}

func escapeLaTeX(s string) string {
	var b strings.Builder
	previous := ' '
	for _, r := range norm.NFC.String(s) {
		if r == previous && strings.ContainsRune("-',", r) {
			b.WriteString("{}") // Two in a row would be set as one other sign.
		}
		b.WriteString(latexRune(r))
		previous = r
	}
	return b.String()
}

func latexRune(r rune) string {
	if symbol, ok := latexSymbols[r]; ok {
		return symbol
	}
	if r <= unicode.MaxASCII {
		return string(r)
	}
	if parts := []rune(norm.NFD.String(string(r))); len(parts) == 2 && parts[0] <= unicode.MaxASCII && latexAccents[parts[1]] != "" {
		return fmt.Sprintf(`\%s{%c}`, latexAccents[parts[1]], parts[0])
	}
	// XeTeX and LuaTeX set the character. pdfTeX would stop, so it sets the code.
	return fmt.Sprintf(`\ifdefined\Umathchar %c\else{[}U+%04X{]}\fi{}`, r, r)
}
