# Zähler für 訪問 🙂
class Gast
  GRUSS = "héllo 🙂"
  @anzahl = 0

  class << self
    attr_accessor :anzahl
  end

  def komm = "#{GRUSS} #{Gast.anzahl += 1} ✓"
end
