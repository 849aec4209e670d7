<menu season="winter">
  <drink hot="yes"><name>Tea</name><price>2</price></drink>
  <drink hot="yes"><name>Latte</name><price>5</price></drink>
  <drink hot="no"><name>Lemonade</name><price>3</price></drink>
</menu>
