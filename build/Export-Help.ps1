# Writes Get-Help's files. The words come from docs/cmdlets, and the syntax from the cmdlets themselves.
using namespace System.Management.Automation

param([Parameter(Mandatory)] [string] $Module)

. $PSScriptRoot/HelpPage.ps1
$pages = Join-Path (Split-Path $PSScriptRoot) docs cmdlets
$common = [Cmdlet]::CommonParameters
$standardText = @{ '-WhatIf' = 'Says what the command would do, and does nothing.'; '-Confirm' = 'Asks before it acts.' }

# Loads from memory, so that no file of the module is locked against the next build.
function Get-BuiltCmdlet {
    $context = [Runtime.Loader.AssemblyLoadContext]::new('Help', $true)
    $types = 'Core', 'PowerShell' | ForEach-Object {
        $context.LoadFromStream([IO.MemoryStream]::new([IO.File]::ReadAllBytes("$Module/Timetabling.$_.dll"))).GetExportedTypes()
    }
    foreach ($type in $types) {
        $type.GetCustomAttributes([CmdletAttribute], $false).ForEach({ [CmdletInfo]::new("$($_.VerbName)-$($_.NounName)", $type) })
    }
}

function Format-Text([string] $Text) { [Security.SecurityElement]::Escape($Text) }

function Format-Prose([string] $Markdown) {
    -join (ConvertTo-Paragraph $Markdown | ForEach-Object { "<maml:para>$(Format-Text $_)</maml:para>" })
}

function Format-Parameter([CommandParameterInfo] $Parameter, [string] $Markdown, [object] $Default) {
    $type = [Nullable]::GetUnderlyingType($Parameter.ParameterType) ?? $Parameter.ParameterType
    $position = $Parameter.Position -ge 0 ? $Parameter.Position : 'named'
    $piped = @(if ($Parameter.ValueFromPipeline) { 'ByValue' } if ($Parameter.ValueFromPipelineByPropertyName) { 'ByPropertyName' })
    $wildcards = [bool] $Parameter.Attributes.Where({ $_ -is [SupportsWildcardsAttribute] })
    $choices = $type.IsEnum ? $type.GetEnumNames() : $Parameter.Attributes.ValidValues -ne $null

    "<command:parameter required='$("$($Parameter.IsMandatory)".ToLowerInvariant())' globbing='$("$wildcards".ToLowerInvariant())'"
    "  position='$position' pipelineInput='$($piped ? "true ($($piped -join ', '))" : 'false')' aliases='$($Parameter.Aliases -join ', ')'>"
    "<maml:name>$($Parameter.Name)</maml:name><maml:description>$(Format-Prose $Markdown)</maml:description>"
    if ($choices -is [array] -and $choices) {
        '<command:parameterValueGroup>'
        $choices.ForEach({ "<command:parameterValue required='false'>$_</command:parameterValue>" })
        '</command:parameterValueGroup>'
    }
    if ($type -ne [switch]) { "<command:parameterValue required='true'>$($type.Name)</command:parameterValue>" }
    "<dev:type><maml:name>$($type.Name)</maml:name></dev:type><dev:defaultValue>$(Format-Text "$Default")</dev:defaultValue>"
    '</command:parameter>'
}

function Format-Example([int] $Number, [string] $Title, [string] $Markdown) {
    if ($Markdown -notmatch '(?s)^(.*?)```powershell\n(.*?)\n```(.*)$') { throw "The example '$Title' has no powershell block." }
    $before, $code, $after = $Matches[1, 2, 3]
    "<command:example><maml:title>$(Format-Text "Example ${Number}: $Title")</maml:title>"
    "<dev:code>$(Format-Text $code)</dev:code><dev:remarks>$(Format-Prose "$before`n`n$after")</dev:remarks></command:example>"
}

function Format-Cmdlet([CmdletInfo] $Cmdlet) {
    $page = Split-Section ([IO.File]::ReadAllText("$pages/$Cmdlet.md")) 2
    $texts = Split-Section $page['Parameters'] 3
    $examples = Split-Section $page['Examples'] 3
    $unbound = $Cmdlet.ImplementingType::new()
    $describe = {
        if ($_.Name -notin $common) { Format-Parameter $_ ($texts["-$($_.Name)"] ?? $standardText["-$($_.Name)"]) $unbound.($_.Name) }
    }
    $parameters = $Cmdlet.ParameterSets.Parameters | Sort-Object Name -Unique

    "<command:command><command:details><command:name>$Cmdlet</command:name>"
    "<command:verb>$($Cmdlet.Verb)</command:verb><command:noun>$($Cmdlet.Noun)</command:noun>"
    "<maml:description>$(Format-Prose ($page[''] -replace '^# .*'))</maml:description></command:details>"
    "<maml:description>$(Format-Prose $page['Description'])</maml:description><command:syntax>"
    foreach ($set in $Cmdlet.ParameterSets) {
        "<command:syntaxItem><maml:name>$Cmdlet</maml:name>$($set.Parameters | ForEach-Object $describe)</command:syntaxItem>"
    }
    "</command:syntax><command:parameters>$($parameters | ForEach-Object $describe)</command:parameters><command:inputTypes>"
    $parameters.Where({ $_.ValueFromPipeline }).ForEach({
            "<command:inputType><dev:type><maml:name>$($_.ParameterType.FullName)</maml:name></dev:type></command:inputType>" })
    '</command:inputTypes><command:returnValues>'
    $Cmdlet.OutputType.ForEach({ "<command:returnValue><dev:type><maml:name>$_</maml:name></dev:type></command:returnValue>" })
    '</command:returnValues><command:examples>'
    $number = 0
    foreach ($title in @($examples.Keys) -ne '') { Format-Example (++$number) $title $examples[$title] }
    '</command:examples><maml:relatedLinks>'
    foreach ($link in [regex]::Matches("$($page['See also'])", '\[(.+?)\]').ForEach({ $_.Groups[1].Value }) + 'about_Timetabling') {
        "<maml:navigationLink><maml:linkText>$(Format-Text $link.Trim('`'))</maml:linkText><maml:uri /></maml:navigationLink>"
    }
    '</maml:relatedLinks></command:command>'
}

function Format-AboutTopic {
    $page = Split-Section ([IO.File]::ReadAllText("$pages/README.md")) 2
    "TOPIC`n    about_Timetabling`n"
    foreach ($title in $page.Keys) {
        $title ? $title.ToUpperInvariant() : 'SHORT DESCRIPTION'
        foreach ($paragraph in ConvertTo-Paragraph ($page[$title] -replace '^# .*')) {
            $wrapped = $paragraph.Contains("`n") ? $paragraph : $paragraph -replace '(?=.{97})(.{1,96}) ', "`$1`n"
            "$($wrapped -replace '(?m)^', '    ')`n"
        }
    }
}

$folder = New-Item -ItemType Directory $Module/en-US -Force
$schemas = 'http://schemas.microsoft.com/maml'
Set-Content -LiteralPath $folder/about_Timetabling.help.txt (Format-AboutTopic)
Set-Content -LiteralPath $folder/Timetabling.PowerShell.dll-Help.xml @(
    "<helpItems schema='maml' xmlns='http://msh' xmlns:maml='$schemas/2004/10'"
    "  xmlns:command='$schemas/dev/command/2004/10' xmlns:dev='$schemas/dev/2004/10'>"
    Get-BuiltCmdlet | Where-Object { Test-Path -LiteralPath "$pages/$_.md" } | ForEach-Object { Format-Cmdlet $_ }
    '</helpItems>'
)
