# Bash completion for bezpost. The flags come from --help, so the two cannot drift apart.

_bezpost() {
  local word=${COMP_WORDS[COMP_CWORD]} flag=${COMP_WORDS[COMP_CWORD - 1]} choices
  # Bash makes a word of the = in -tex=latex.
  [[ $word == = ]] && word=
  [[ $flag == = ]] && flag=${COMP_WORDS[COMP_CWORD - 2]}

  case ${flag/#--/-} in
    -f) choices='pdf svg png eps' ;;
    -numbersystem) choices='scaled double' ;;
    -interaction) choices='batchmode nonstopmode scrollmode errorstopmode' ;;
    -tex) choices='builtin etex latex tex' ;;
    -o | -allow-write | -output-directory)
      mapfile -t COMPREPLY < <(compgen -d -- "$word")
      return
      ;;
    *)
      if [[ $word != -* ]]; then
        mapfile -t COMPREPLY < <(compgen -o plusdirs -f -X '!*.m[pf]' -- "$word")
        return
      fi
      choices=$("$1" --help | sed -n 's/^  \(-[a-z-]*\).*/\1/p')
      ;;
  esac
  mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}

complete -o filenames -F _bezpost bezpost
