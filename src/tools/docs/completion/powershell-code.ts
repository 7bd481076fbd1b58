// The fixed parts of the script for PowerShell. Its plain comparisons ignore letter case, hence -ceq and its kin.

import { candidateMark } from '../../../api/complete/protocol.js';

/** `Get-Text` reads a word of the line without running it, and `Format-Word` writes one that stays text. */
export const READ_WORDS = String.raw`
function Get-Text($element) {
  if ($element -is [System.Management.Automation.Language.ArrayLiteralAst]) {
    return $element.Elements.ForEach({ Get-Text $_ }) -join ','
  }
  if ($element -is [System.Management.Automation.Language.ErrorExpressionAst] -and $element.Extent.Text.EndsWith(',')) {
    return ($element.NestedAst.ForEach({ Get-Text $_ }) -join ',') + ','
  }
  if ($element.Value -is [string]) { $element.Value } else { $element.Extent.Text }
}

function Format-Word([string] $text) {
  $isFlag = $text -cmatch '^--?[A-Za-z][\w-]*\z'
  $isPlain = $text -cmatch '^(--[\w.-]+=[\w./:+-]*|([\p{L}_/]|\.+[\p{L}/\\])[\w./\\:=+-]*|0|[1-9][0-9]{0,8})\z'
  if ($isFlag -or $isPlain) { return $text }
  "'" + [System.Management.Automation.Language.CodeGeneration]::EscapeSingleQuotedStringContent($text) + "'"
}

function Test-Start([string] $text, [string] $start) {
  $text.StartsWith($start, [StringComparison]::Ordinal)
}`;

/** `Find-Option` looks up a flag, and `Read-Line` moves through the words before the cursor. */
export const WALK = String.raw`
function Find-Option($state, [string] $flag) {
  while ($flag -cmatch '^-[^-].' -and $state.switchLetters.Contains($flag.Substring(1, 1))) {
    $flag = '-' + $flag.Substring(2)
  }
  if ($state.valuedSwitches -ccontains $flag) { return @{ takes = 0; isValuedSwitch = $true } }
  foreach ($option in $state.options) {
    if ($option.names -ccontains $flag -or $option.spellings -ccontains $flag) { return $option }
  }
  foreach ($start in $state.innerStarts) {
    if ((Test-Start $flag $start) -and -not $flag.Contains('=')) { return @{ takes = 1; isOptional = $true } }
  }
  @{ takes = 0 }
}

function Read-Line([string[]] $words) {
  $state = $states[0]; $place = -$state.leading
  $option = $null; $takes = 0; $followsSwitch = $false; $hasDashes = $false
  foreach ($word in $words) {
    $isSwitchValue = $followsSwitch -and $word -cin 'true', 'false'
    $followsSwitch = $false
    if ($isSwitchValue) { continue }
    $isFlag = $word -cmatch '^-.'
    if ($takes -gt 0 -and -not ($option.isOptional -and $isFlag)) {
      $takes--
    } elseif (-not $hasDashes -and $word -ceq '--') {
      $hasDashes = $true; $takes = 0
    } elseif (-not $hasDashes -and $isFlag) {
      $option = Find-Option $state $word
      $takes = $option.takes; $followsSwitch = $option.isValuedSwitch
    } elseif ($place -lt 0 -and $word -cne 'help') {
      $place++
    } elseif ($command = $state.commands.Where({ $_.names -ccontains $word })[0]) {
      $state = $states[$command.id]; $place = -$state.leading
    } elseif ($word -ceq 'help' -and $state.commands.Count -gt 0) {
      $place = [Math]::Max($place, 0)
    } elseif ($state.passesTo) {
      $state = $states[$state.passesTo]
    } else {
      $place++
    }
  }
  @{ state = $state; place = $place; option = $option; takes = $takes; hasDashes = $hasDashes }
}`;

/** `Get-Paths` lists what is in the folder that is typed so far. A `~` is spelt out, as quotes would keep it. */
export const LIST_PATHS = String.raw`
function Get-Paths([string] $typed, [bool] $onlyFolders) {
  $slash = [IO.Path]::DirectorySeparatorChar
  $end = $typed.LastIndexOfAny([char[]] ('/', $slash)) + 1
  $folder = $typed.Substring(0, $end); $start = $typed.Substring($end)
  if ($folder -cmatch '^~[/\\]') { $folder = $HOME + $folder.Substring(1) }
  $listed = if ($folder) { $folder } else { '.' }
  foreach ($item in Get-ChildItem -LiteralPath $listed -Force:(Test-Start $start '.') -ErrorAction Ignore) {
    if ($item.Name -cmatch '\p{Cc}' -or -not $item.Name.StartsWith($start, [StringComparison]::OrdinalIgnoreCase)) { continue }
    if ($item.PSIsContainer) { @{ word = $folder + $item.Name + $slash; kind = 'ProviderContainer' } }
    elseif (-not $onlyFolders) { @{ word = $folder + $item.Name; kind = 'ProviderItem' } }
  }
}`;

/** `Get-LiveValues` does what `ASK` does, without `sh`, which Windows lacks. */
export const ASK_PROGRAM = String.raw`
function Get-LiveValues([string] $typedProgram, [string[]] $question) {
  $names = $typedProgram, $program | ForEach-Object { [WildcardPattern]::Escape($_) }
  $found = @(Get-Command -Name $names -CommandType Application -ErrorAction Ignore)
  if ($found.Count -eq 0) { return }
  $start = [Diagnostics.ProcessStartInfo]::new($found[0].Path, '--help')
  $start.UseShellExecute = $false
  $start.RedirectStandardInput = $start.RedirectStandardOutput = $start.RedirectStandardError = $true
  $start.StandardOutputEncoding = [Text.Encoding]::UTF8
  $start.WorkingDirectory = (Get-Location -PSProvider FileSystem).ProviderPath
  $start.Environment['OPTBIND_COMPLETE'] = ($question -join [char] 31) + [char] 31
  try { $process = [Diagnostics.Process]::Start($start) } catch { return }
  $process.StandardInput.Close()
  $null = $process.StandardError.ReadToEndAsync()
  $clock = [Diagnostics.Stopwatch]::StartNew()
  $reading = $process.StandardOutput.ReadLineAsync()
  while ($clock.ElapsedMilliseconds -lt 1500) {
    # A child that the program leaves may hold the pipe open.
    $hasExited = $process.HasExited
    if (-not $reading.Wait(100)) { if ($hasExited) { break } else { continue } }
    if ($null -eq $reading.Result) { break }
    if ($reading.Result -cmatch '^${candidateMark()}([^\t]+)\t(.*)') { @{ word = $Matches[1]; help = $Matches[2] } }
    $reading = $process.StandardOutput.ReadLineAsync()
  }
  if (-not $process.HasExited) { $process.Kill() }
  $process.Dispose()
}`;

/** The completer's own body: it finds what the word under the cursor may be, and gives the results. */
export const COMPLETE = String.raw`
$elements = @($commandAst.CommandElements.Where({ $_.Extent.StartOffset -lt $cursor }))
$words = @($elements.ForEach({ Get-Text $_ }))
$current = ''; $last = $null
if ($elements[-1].Extent.EndOffset -ge $cursor) {
  $last = $elements[-1]; $current = $words[-1]; $words = @($words | Select-Object -SkipLast 1)
}
$typedProgram = $words[0]; $words = @($words | Select-Object -Skip 1)
$line = Read-Line $words
$state = $line.state

# Outside quotes, PowerShell replaces only what follows the last comma.
$standing = ''
if ($last -and $last.GetType().Name -in 'ArrayLiteralAst', 'ErrorExpressionAst') {
  $last = if ($last.Elements) { $last.Elements[-1] }
  if ($last) { $standing = $current.Substring(0, $current.Length - (Get-Text $last).Length) } else { $standing = $current }
}

$offer = $null; $named = @(); $kind = 'ParameterValue'; $lead = ''
$isFlag = Test-Start $current '-'
if ($line.takes -gt 0 -and -not ($line.option.isOptional -and $isFlag)) {
  $offer = $line.option.offer
} elseif (-not $line.hasDashes -and $isFlag -and $current.Contains('=')) {
  $flag, $current = $current -split '=', 2
  $offer = (Find-Option $state $flag).offer; $lead = $flag + '='
} elseif (-not $line.hasDashes -and $isFlag) {
  $named = $state.options; $kind = 'ParameterName'
} else {
  $positional = $state.positionals[$line.place + $state.leading]
  if (-not $positional -and $state.positionals[-1].isList) { $positional = $state.positionals[-1] }
  $offer = $positional.offer
  if ($line.place -eq 0) { $named = $state.commands }
}
if ($offer.separator -and $current.Contains($offer.separator)) {
  $end = $current.LastIndexOf($offer.separator, [StringComparison]::Ordinal) + $offer.separator.Length
  $lead += $current.Substring(0, $end); $current = $current.Substring($end)
}

$candidates = @(
  foreach ($each in $named) { foreach ($name in $each.names) { @{ word = $name; help = $each.help } } }
  for ($at = 0; $at -lt $offer.words.Count; $at++) { @{ word = $offer.words[$at]; help = @($offer.helps)[$at] } }
  if ($offer.live) { Get-LiveValues $typedProgram (@($program, 'powershell', $offer.live, $current) + $words) }
).Where({ Test-Start $_.word $current })
if ($offer -is [string]) { $candidates = @($candidates) + @(Get-Paths $current ($offer -eq 'folders')) }

$results = @(foreach ($candidate in $candidates) {
  $whole = $lead + $candidate.word
  if (-not (Test-Start $whole $standing)) { continue }
  $text = $whole.Substring($standing.Length); $inserted = Format-Word $text
  # After such a comma, quotes would reach the program.
  if ($standing -and $inserted -cne $text) { continue }
  $tip = if ($candidate.help) { $candidate.help } else { $candidate.word }
  $type = if ($candidate.kind) { $candidate.kind } else { $kind }
  [System.Management.Automation.CompletionResult]::new($inserted, $candidate.word, $type, $tip)
})
if ($results.Count -gt 0) { return $results }
# With no result PowerShell would offer file names, and it refuses an empty one. So the word is left as it is.
if ($last.Argument) { $last.Argument.Extent.Text } elseif ($last) { $last.Extent.Text } else { ' ' }`;
