class Billing
  def initialize(plans) = @plans = plans
  def active_subscription
    return @active_subscription if defined?(@active_subscription)

    @active_subscription = @plans.find_by(account_id: 1, state: "active", kind: "monthly")
  end

  def lapsed
    return @lapsed if defined?(@lapsed)

    @lapsed = @plans.find do |plan|
      plan.lapsed?
    end
  end

  def label
    unless defined?(@most_recent_subscription)
      @most_recent_subscription = @plans.find_by(account_id: 1, state: "active", kind: "monthly", trial: false)
    end
    @most_recent_subscription.inspect
  end

  def locked
    [1].map do
      unless defined?(@most_recent_paid_subscription)
        @most_recent_paid_subscription = @plans.find_by(account_id: 1, state: "paid")
      end
      @most_recent_paid_subscription
    end
  end

  def name
    unless defined?(@most_recent_trial_subscription)
      @most_recent_trial_subscription = @plans.find_by(account_id: 1, state: "trial")
    end
    @most_recent_trial_subscription.inspect
  end

  def a_subscription_with_a_very_long_name_that_needs_more_room
    if defined?(@a_subscription_with_a_very_long_name_that_needs_more_room)
      return @a_subscription_with_a_very_long_name_that_needs_more_room
    end

    @a_subscription_with_a_very_long_name_that_needs_more_room = @plans.first
  end

  def note(wanted)
    @note = @plans.first if wanted && !defined?(@note)
    @note.inspect
  end

  def aligned
    return @aligned if defined?(@aligned)

    @aligned = @plans.find_by(account_id: 1,
                              state: "active") do |plan|
      plan
    end
  end

  def kept
    unless defined?(@kept)
      @kept = @plans.find do |plan|
        plan
      end
    end
    found = @kept
    [found]
  end

  def tested
    @tested = @plans.first unless defined?(@tested)
    if @tested
      :yes
    else
      :no
    end
  end

  def branched
    unless defined?(@branched)
      @branched = if @plans.any?
                    @plans.first
                  end
    end
    @branched.inspect
  end
end
