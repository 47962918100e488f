class Cliff
  def initialize(survey)
    @survey = survey
  end

  def widest_ledge
    return unless @survey.done

    :north
  end
end

class Climb
  def initialize(cliff)
    @cliff = cliff
  end

  def camp
    @camp ||= @cliff.widest_ledge
  end
end
