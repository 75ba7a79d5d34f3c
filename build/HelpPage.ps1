# Reads the manual's Markdown pages as help text.

# Cuts Markdown at the headings of one level. Gives each heading's text by its title, and what comes before the first by ''.
function Split-Section([string] $Markdown, [int] $Level) {
    $sections = [ordered] @{ '' = '' }
    $title, $inCode = '', $false
    foreach ($line in $Markdown -split '\r?\n') {
        if ($line.StartsWith('```')) { $inCode = -not $inCode }
        if (-not $inCode -and $line -match "^#{$Level} (.+)") { $title = $Matches[1] }
        else { $sections[$title] += "$line`n" }
    }
    $sections
}

# Gives paragraphs of plain text. Prose is unwrapped for the console to wrap again, and lists, tables and code keep their lines.
function ConvertTo-Paragraph([string] $Markdown) {
    foreach ($block in $Markdown.Trim() -split '\n\s*\n' -ne '') {
        $text = $block -replace '(?m)^```.*\n?' -replace '\[([^\]]+)\]\([^)]+\)', '$1' -replace '`|\*\*'
        switch -Regex ($block) {
            '^```' { $text.TrimEnd() -replace '(?m)^', '    '; break }
            '^\|' { ConvertTo-AlignedTable $text; break }
            '^(-|\d+\.) ' { $text -replace '\n +', ' '; break }
            default { $text -replace '^#+ ' -replace '\n', ' ' }
        }
    }
}

function ConvertTo-AlignedTable([string] $Table) {
    $rows = $Table -split '\n' -notmatch '^[-|: ]+$' | ForEach-Object { , ($_.Trim('|') -split '(?<!\\)\|').Trim().Replace('\|', '|') }
    $columns = foreach ($column in 0..($rows[0].Count - 1)) {
        "{$column,-$(($rows.ForEach({ $_[$column].Length }) | Measure-Object -Maximum).Maximum)}"
    }
    $rows.ForEach({ (($columns -join '  ') -f $_).TrimEnd() }) -join "`n"
}
