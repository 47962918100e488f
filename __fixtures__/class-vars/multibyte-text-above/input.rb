# Zähler für 訪問 🙂
class Gast
  GRUSS = "héllo 🙂"
  @@anzahl = 0

  def komm = "#{GRUSS} #{@@anzahl += 1} ✓"
end
