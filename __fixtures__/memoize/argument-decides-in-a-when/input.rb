class Grader
  def badge(score)
    case
    when score > 90 then name = "gold"
    when score > 50 then name = "silver"
    end
    @badge ||= name&.upcase
  end
end
