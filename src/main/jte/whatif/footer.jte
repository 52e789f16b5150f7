<footer>passby ${org.passby.report.Program.version()}. A calculation aid, not an approval.</footer>
