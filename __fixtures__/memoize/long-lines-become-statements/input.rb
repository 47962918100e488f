class Billing
  def initialize(plans) = @plans = plans
  def active_subscription = @active_subscription ||= @plans.find_by(account_id: 1, state: "active", kind: "monthly")

  def lapsed = @lapsed ||= @plans.find do |plan|
    plan.lapsed?
  end

  def label
    @most_recent_subscription ||= @plans.find_by(account_id: 1, state: "active", kind: "monthly", trial: false)
    @most_recent_subscription.inspect
  end

  def locked
    [1].map do
      @most_recent_paid_subscription ||= @plans.find_by(account_id: 1, state: "paid")
    end
  end

  def name
    (@most_recent_trial_subscription ||= @plans.find_by(account_id: 1, state: "trial")).inspect
  end

  def a_subscription_with_a_very_long_name_that_needs_more_room
    @a_subscription_with_a_very_long_name_that_needs_more_room ||= @plans.first
  end

  def note(wanted)
    @note ||= @plans.first if wanted
    @note.inspect
  end

  def aligned
    @aligned ||= @plans.find_by(account_id: 1,
                                state: "active") do |plan|
      plan
    end
  end

  def kept
    found = @kept ||= @plans.find do |plan|
      plan
    end
    [found]
  end

  def tested
    if (@tested ||= @plans.first)
      :yes
    else
      :no
    end
  end

  def branched
    @branched ||= if @plans.any?
                    @plans.first
                  end
    @branched.inspect
  end
end
